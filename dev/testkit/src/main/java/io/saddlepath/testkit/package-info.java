/** A real Kafka broker and a real PostgreSQL for tests. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.testkit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
