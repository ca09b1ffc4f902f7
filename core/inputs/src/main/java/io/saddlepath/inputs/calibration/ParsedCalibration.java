package io.saddlepath.inputs.calibration;

import io.saddlepath.contracts.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a calibration file holds. The maps are by parameter, in file order.
 *
 * @param sources where a value comes from, if the file says
 * @param lines each value's line, or its row in a workbook, from 1
 * @param note the file's {@code note}, or the title above its table
 * @param notices what was passed over or assumed in reading, to be shown to the user
 */
public record ParsedCalibration(
        Map<String, Double> numbers,
        Map<String, String> sources,
        Map<String, Integer> lines,
        @Nullable String note,
        List<Problem> notices) {}
