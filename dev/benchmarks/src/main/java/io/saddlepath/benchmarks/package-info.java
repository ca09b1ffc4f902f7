/** JMH benchmarks. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.benchmarks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
