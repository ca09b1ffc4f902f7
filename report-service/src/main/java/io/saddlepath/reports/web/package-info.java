/** The web pages. Every request for one passes through {@link io.saddlepath.reports.web.Gate}. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reports.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
