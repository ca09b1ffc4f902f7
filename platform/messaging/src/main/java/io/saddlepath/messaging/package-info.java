/** Receiving and sending Kafka messages so that none is lost and none stops a service. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.messaging;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
