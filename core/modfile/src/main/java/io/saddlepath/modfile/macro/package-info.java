/** Dynare's macro language: text in, text out, with a map back to the original files. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.macro;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
