/** Reads a Dynare model file, and says where and why when it cannot. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
