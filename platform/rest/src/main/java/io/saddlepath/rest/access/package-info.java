/** Who may use a service: bearer tokens, the reader and writer roles, and the browser's session. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.rest.access;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
