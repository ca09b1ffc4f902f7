/** Builds the Java runtime of the standalone archive. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.standalone;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
