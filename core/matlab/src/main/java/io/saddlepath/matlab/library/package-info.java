/** The built-in functions. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.matlab.library;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
