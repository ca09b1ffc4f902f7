/** The first-order solution and its Blanchard-Kahn verdict. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.perturbation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
