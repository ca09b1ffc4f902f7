/** Replaces the {@code invokedynamic} instructions in the command line's jars by plain code. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.prelink;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
