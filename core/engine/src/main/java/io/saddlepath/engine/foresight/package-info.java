/** Perfect foresight: the exact path of a model whose shocks are all known in period 1. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.foresight;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
