/** Clients of the services' REST APIs, on the JDK's HTTP client. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.client;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
