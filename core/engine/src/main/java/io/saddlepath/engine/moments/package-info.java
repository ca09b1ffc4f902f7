/** Exact second moments of a linear system whose shocks are independent and have unit variance. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.moments;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
