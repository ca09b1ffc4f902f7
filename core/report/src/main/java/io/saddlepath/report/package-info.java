/** The files that results are saved as. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
