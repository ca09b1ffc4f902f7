/** Kafka, PostgreSQL and the services as child processes on loopback. Tests use the testkit. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.localstack;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
