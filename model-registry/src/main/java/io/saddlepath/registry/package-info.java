/** The model registry: what may be registered, and what counts as the same content. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.registry;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
