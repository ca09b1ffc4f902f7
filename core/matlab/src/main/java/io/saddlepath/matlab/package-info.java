/** Runs MATLAB code, within stated limits and with no way out of its environment. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.matlab;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
