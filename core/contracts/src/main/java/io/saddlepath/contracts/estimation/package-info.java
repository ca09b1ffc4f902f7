/** Estimations: their data, the steps that solvers carry out, and their results. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts.estimation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
