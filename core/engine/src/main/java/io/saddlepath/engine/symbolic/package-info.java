/** Expressions as a shared graph, their derivatives, and flat programs that evaluate them. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.symbolic;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
