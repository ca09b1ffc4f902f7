/** Time series from users' files. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.inputs.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
