/** The grammar of declarations, blocks and commands. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.parse;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
