/** A calibration file as programs see it. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.study.calibration;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
