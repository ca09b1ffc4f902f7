/** The one code path of a study: plan, solve, simulate and aggregate, in process or in the services. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.task;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
