/** The tasks that the solver and simulation services take, and their results. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts.task;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
