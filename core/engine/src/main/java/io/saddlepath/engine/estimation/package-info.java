/** The likelihood of a model given data, and the mode and draws of its posterior. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.estimation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
