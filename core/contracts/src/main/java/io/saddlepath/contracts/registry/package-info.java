/** The model registry's REST bodies. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts.registry;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
