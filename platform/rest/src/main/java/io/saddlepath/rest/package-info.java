/** JSON bodies and error answers, the same in every service. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.rest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
