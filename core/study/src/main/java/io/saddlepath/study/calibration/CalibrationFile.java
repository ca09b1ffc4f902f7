package io.saddlepath.study.calibration;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.calibration.CalibrationReader;
import io.saddlepath.inputs.calibration.ParsedCalibration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parameter values of one file. Names are not checked against a model here.
 *
 * @param values in file order; there is at least one, and no name occurs twice
 * @param note the file's {@code note}, or the title above its table
 * @param notices what was passed over or assumed in reading, to be shown to the user
 */
public record CalibrationFile(List<Value> values, @Nullable String note, List<Problem> notices) {
    public static final int MAX_BYTES = CalibrationReader.MAX_BYTES;
    public static final int MAX_VALUES = CalibrationReader.MAX_VALUES;

    public CalibrationFile {
        values = List.copyOf(values);
        notices = List.copyOf(notices);
    }

    /**
     * One parameter.
     *
     * @param source where the value comes from, if the file says
     * @param line its line, or its row in a workbook, from 1
     */
    public record Value(String name, double value, @Nullable String source, int line) {}

    /**
     * Reads a workbook whatever its name, and text in the format that its extension names.
     *
     * @throws InvalidInputException with the file, line and cause, if anything is wrong or has two readings
     */
    public static CalibrationFile read(String fileName, byte[] bytes) {
        ParsedCalibration parsed = CalibrationReader.read(fileName, bytes);
        List<Value> values = parsed.lines().entrySet().stream()
                .map(entry -> new Value(
                        entry.getKey(),
                        Objects.requireNonNull(parsed.numbers().get(entry.getKey())),
                        parsed.sources().get(entry.getKey()),
                        entry.getValue()))
                .toList();
        return new CalibrationFile(values, parsed.note(), parsed.notices());
    }

    /** The values by name, in file order. */
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        values.forEach(value -> numbers.put(value.name(), value.value()));
        return Collections.unmodifiableMap(numbers);
    }

    /** The sources by name, for the values that have one. */
    public Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        for (Value value : values) {
            if (value.source() != null) {
                sources.put(value.name(), value.source());
            }
        }
        return Collections.unmodifiableMap(sources);
    }
}
