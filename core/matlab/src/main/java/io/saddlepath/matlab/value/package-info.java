/** MATLAB's values, their indexing and their operators. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.matlab.value;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
