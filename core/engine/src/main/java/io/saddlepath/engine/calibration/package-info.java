/** The numbers that a file's statements assign: parameters, starting values and shock sizes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.calibration;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
