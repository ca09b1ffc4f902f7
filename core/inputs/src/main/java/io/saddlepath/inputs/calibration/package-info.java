/** Reads parameter values, with their sources, from YAML, JSON, CSV and xlsx files as people save them. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.inputs.calibration;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
