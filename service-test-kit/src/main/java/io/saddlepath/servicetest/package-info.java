/** Test support for the services that speak Kafka. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.servicetest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
