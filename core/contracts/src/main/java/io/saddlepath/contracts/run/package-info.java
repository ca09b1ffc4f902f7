/** What the solve and run commands give for a model file. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
