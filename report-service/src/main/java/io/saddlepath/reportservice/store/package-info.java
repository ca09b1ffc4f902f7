/** The tables of the schema {@code reports}. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
