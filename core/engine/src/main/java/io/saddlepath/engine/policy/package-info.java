/** The search for the best simple rule. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.policy;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
