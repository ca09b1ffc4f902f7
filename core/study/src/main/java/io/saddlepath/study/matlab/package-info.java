/** Gives a file's MATLAB code the results of its commands, under Dynare's field names. */
@API(status = API.Status.INTERNAL)
@NullMarked
package io.saddlepath.study.matlab;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
