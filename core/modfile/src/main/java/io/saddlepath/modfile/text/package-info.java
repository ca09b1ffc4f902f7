/** Bytes to text, offsets to lines and columns, and spelling suggestions. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.modfile.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
