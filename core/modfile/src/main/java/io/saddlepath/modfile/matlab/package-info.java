/** Runs the simple MATLAB of a model file, and tracks what the rest of it leaves unknown. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.matlab;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
