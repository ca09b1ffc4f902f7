/** An estimation as steps that run on any thread or solver: the mode, the chains' segments and the report. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.estimation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
