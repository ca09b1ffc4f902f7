/** Time series from users' files, and their transforms. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
