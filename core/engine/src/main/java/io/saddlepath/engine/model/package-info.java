/** A model's equations, differentiated once and ready to evaluate at any calibration. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
