/** Signing a browser in and out. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reports.session;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
