/** Results as aligned text for a terminal or a pipe. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
