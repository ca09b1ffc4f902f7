/** Checks that the records share. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.contracts.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
