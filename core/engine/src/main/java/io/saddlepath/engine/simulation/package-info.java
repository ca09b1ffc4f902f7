/** Paths of a linear system: impulse responses and seeded stochastic simulation. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.simulation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
