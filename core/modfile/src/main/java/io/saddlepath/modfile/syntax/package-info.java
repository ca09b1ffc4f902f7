/** A model file as immutable values, with macros expanded and every name resolved. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.syntax;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
