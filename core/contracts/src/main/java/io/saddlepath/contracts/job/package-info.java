/** What studies, estimations and runs of whole files have in common on the services. */
@API(status = API.Status.STABLE)
@NullMarked
package io.saddlepath.contracts.job;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
