/** The registry's tables. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.registry.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
