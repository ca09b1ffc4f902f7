/** The solver service: steady states and first-order solutions, on request over Kafka. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.solver;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
