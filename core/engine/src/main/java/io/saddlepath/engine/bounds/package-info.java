/** Piecewise-linear paths under constraints that bind now and then (Guerrieri and Iacoviello, 2015). */
@API(status = API.Status.INTERNAL)
@NullMarked
package io.saddlepath.engine.bounds;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
