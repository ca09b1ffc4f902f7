/** Responses, moments and simulated paths of a solution, as named tables. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.analysis;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
