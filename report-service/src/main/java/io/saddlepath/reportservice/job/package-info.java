/** The life of a job, written once, and what each kind of job adds to it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice.job;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
