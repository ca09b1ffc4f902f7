/** The search for a policy rule's best coefficients. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.optimize;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
