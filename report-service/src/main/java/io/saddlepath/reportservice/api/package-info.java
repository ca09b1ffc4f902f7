/** The REST routes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice.api;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
