/** The web pages. Each request for one passes the access check of platform/rest first. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
