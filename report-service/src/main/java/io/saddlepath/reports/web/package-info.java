/** The web pages. The gate in rest-kit stands before each. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reports.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
