/** From variances to losses, cells and ranks. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.ranking;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
