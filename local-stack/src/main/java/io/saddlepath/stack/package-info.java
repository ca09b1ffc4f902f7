/** Kafka, PostgreSQL and the services as child processes on loopback. Tests use the test-stack module. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.stack;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
