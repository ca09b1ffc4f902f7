/** The report service, which owns a study's life: it accepts, scatters, gathers, stores and publishes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
