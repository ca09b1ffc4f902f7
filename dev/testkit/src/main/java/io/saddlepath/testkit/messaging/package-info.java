/** Test support for the services that speak Kafka. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.testkit.messaging;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
