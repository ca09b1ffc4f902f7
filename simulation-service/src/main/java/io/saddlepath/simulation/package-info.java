/** The simulation service: impulse responses, moments and stochastic paths, on request over Kafka. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.simulation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
