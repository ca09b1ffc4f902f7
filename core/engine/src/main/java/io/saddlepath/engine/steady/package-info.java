/** Finds and verifies steady states, and explains why there is none. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.steady;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
