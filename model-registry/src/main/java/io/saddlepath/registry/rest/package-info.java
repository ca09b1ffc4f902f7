/** The registry's routes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.registry.rest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
