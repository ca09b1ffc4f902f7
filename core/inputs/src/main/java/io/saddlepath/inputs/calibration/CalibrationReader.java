package io.saddlepath.inputs.calibration;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.table.DelimitedText;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.StrictTextDecoder;
import io.saddlepath.inputs.table.WorkbookReader;
import java.util.Locale;

/** Reads the parameter values of one file. Names are not checked against a model here. */
public final class CalibrationReader {
    public static final int MAX_BYTES = 8 << 20;
    public static final int MAX_VALUES = 20_000;

    private CalibrationReader() {}

    /**
     * Reads a workbook whatever its name, and text in the format that its extension names.
     *
     * @throws InvalidInputException with the file, line and cause, if anything is wrong or has two readings
     */
    public static ParsedCalibration read(String fileName, byte[] bytes) {
        FileOrSheet place = new FileOrSheet(fileName, null);
        if (bytes.length > MAX_BYTES) {
            throw place.refuse("the file is too large for a calibration (the limit is " + (MAX_BYTES >> 20) + " MB)");
        }
        CalibrationBuilder builder = new CalibrationBuilder();
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (WorkbookReader.isOne(bytes)) {
            CalibrationTableReader.read(
                    WorkbookReader.sheet(place, bytes, new CalibrationTableKind(), builder::notice), builder);
            return builder.build(place);
        }
        switch (extension) {
            case "csv", "tsv", "txt" ->
                CalibrationTableReader.read(
                        DelimitedText.table(
                                place,
                                StrictTextDecoder.decode(place, bytes, builder::notice),
                                new CalibrationTableKind()),
                        builder);
            case "yaml", "yml", "json" ->
                YamlCalibration.read(place, StrictTextDecoder.decode(place, bytes, builder::notice), builder);

            case "xlsx", "xlsm", "xls" ->
                throw place.refuse("this is not an Excel workbook; if it is text, give it the extension .csv");
            default -> throw place.refuse("a calibration is a .yaml, .json, .csv, .tsv, .txt or .xlsx file");
        }
        return builder.build(place);
    }
}
