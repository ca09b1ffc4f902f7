package io.saddlepath.study.calibration;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.study.table.DelimitedText;
import io.saddlepath.study.table.Place;
import io.saddlepath.study.table.SavedText;
import io.saddlepath.study.table.Workbook;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameter values of one file. Names are not checked against a model here.
 *
 * @param values in file order; there is at least one, and no name occurs twice
 * @param note the file's {@code note}, or the title above its table
 * @param notices what was passed over or assumed in reading, to be shown to the user
 */
public record CalibrationFile(List<Value> values, @Nullable String note, List<Problem> notices) {
    public static final int MAX_BYTES = 8 << 20;
    public static final int MAX_VALUES = 20_000;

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
        Place place = new Place(fileName, null);
        if (bytes.length > MAX_BYTES) {
            throw place.refuse("the file is too large for a calibration (the limit is " + (MAX_BYTES >> 20) + " MB)");
        }
        Findings findings = new Findings();
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (Workbook.isOne(bytes)) {
            TableReader.read(Workbook.sheet(place, bytes, new Parameters(), findings::notice), findings);
            return findings.toFile(place);
        }
        switch (extension) {
            case "csv", "tsv", "txt" ->
                TableReader.read(
                        DelimitedText.table(place, SavedText.decode(place, bytes, findings::notice), new Parameters()),
                        findings);
            case "yaml", "yml", "json" ->
                YamlCalibration.read(place, SavedText.decode(place, bytes, findings::notice), findings);

            case "xlsx", "xlsm", "xls" ->
                throw place.refuse("this is not an Excel workbook; if it is text, give it the extension .csv");
            default -> throw place.refuse("a calibration is a .yaml, .json, .csv, .tsv, .txt or .xlsx file");
        }
        return findings.toFile(place);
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
