/** What a report says about a comparison or a run. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.content;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
