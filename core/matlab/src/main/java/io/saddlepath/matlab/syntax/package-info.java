/** MATLAB text to instructions. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.matlab.syntax;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
