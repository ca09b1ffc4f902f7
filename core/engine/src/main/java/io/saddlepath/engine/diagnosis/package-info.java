/** How the engine says that a model has no solution. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.diagnosis;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
