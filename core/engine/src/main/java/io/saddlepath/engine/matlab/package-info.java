/** Lets a file's MATLAB code read and change what Dynare keeps in {@code M_}, {@code oo_} and {@code options_}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package io.saddlepath.engine.matlab;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
