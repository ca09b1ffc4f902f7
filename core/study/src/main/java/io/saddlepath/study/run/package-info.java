/** Carries out a model file's own commands. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
