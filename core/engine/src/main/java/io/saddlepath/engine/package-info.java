/** Carries out a model file's statements, and solves the model as it then stands. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
