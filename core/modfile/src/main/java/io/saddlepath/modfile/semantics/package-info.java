/** Names, built-in functions and the order of statements, shared by Dynare and MATLAB code. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.semantics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
