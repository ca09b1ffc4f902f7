package io.saddlepath.inputs.data;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.DelimitedText;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import io.saddlepath.inputs.table.InputText;
import io.saddlepath.inputs.table.StrictTextDecoder;
import io.saddlepath.inputs.table.WorkbookReader;
import io.saddlepath.modfile.text.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * The series that an estimation needs from a file.
 *
 * @param notices what was passed over or assumed in reading
 */
public record DataSetFile(DataSet data, List<Problem> notices) {
    /** In the order in which they are tried for a name without one. */
    public static final List<String> EXTENSIONS = List.of("m", "mat", "csv", "tsv", "txt", "xlsx", "xls");

    /** A sheet's name and a range such as {@code B1:F120}, as {@code xls_sheet} and {@code xls_range} give them. */
    public record Part(@Nullable String sheet, @Nullable String range) {
        public static final Part WHOLE = new Part(null, null);
    }

    /** Throws {@link InvalidInputException}, with the file, line and cause, if anything is wrong or has two readings. */
    public static DataSetFile read(String fileName, byte[] bytes, List<String> wanted, Part part) {
        return read(fileName, bytes, wanted, part, path -> Optional.empty());
    }

    /** The same for a script that may read the files of a folder. */
    public static DataSetFile read(
            String fileName, byte[] bytes, List<String> wanted, Part part, Function<String, Optional<byte[]>> folder) {
        List<String> withDate =
                Stream.concat(wanted.stream(), Stream.of("INIT__")).toList();
        FileOrSheet place = new FileOrSheet(fileName, null);
        if (bytes.length > TextDecoder.MAX_BYTES) {
            throw place.refuse(
                    "the file is too large for a data set (the limit is " + (TextDecoder.MAX_BYTES >> 20) + " MB)");
        }
        List<Problem> notices = new ArrayList<>();
        SeriesTable reader = new SeriesTable(new SeriesNames(wanted), Objects.requireNonNullElse(part.sheet(), "data"));
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (WorkbookReader.isOne(bytes)) {
            return new DataSetFile(
                    reader.read(cropped(WorkbookReader.sheet(place, bytes, reader, notices::add), part), notices::add),
                    notices);
        }
        DataSet data = switch (extension) {
            case "csv", "tsv", "txt", "dat", "prn" ->
                reader.read(
                        DelimitedText.table(place, StrictTextDecoder.decode(place, bytes, notices::add), reader),
                        notices::add);
            case "mat" -> MatFileReader.read(place, bytes, withDate).series(wanted);
            case "m" ->
                DataScript.read(place, StrictTextDecoder.decode(place, bytes, notices::add), withDate, folder)
                        .series(wanted);
            case "xlsx", "xlsm", "xls" ->
                throw place.refuse("this is not an Excel workbook; if it is text, give it the extension .csv");
            default -> throw place.refuse("a data file is a .csv, .tsv, .txt, .xlsx, .xls, .mat or .m file");
        };
        return new DataSetFile(data, notices);
    }

    private static InputTable cropped(InputTable table, Part part) {
        FileOrSheet place = table.place();
        if (part.sheet() != null && !part.sheet().equalsIgnoreCase(InputText.bare(String.valueOf(place.sheet())))) {
            throw new FileOrSheet(place.file(), null)
                    .refuse("no visible sheet is named " + InputText.quote(part.sheet()));
        }
        if (part.range() == null) {
            return table;
        }
        if (!part.range().matches("[A-Za-z]{1,3}[1-9]\\d{0,6}:[A-Za-z]{1,3}[1-9]\\d{0,6}")) {
            throw place.refuse("xls_range should be like B1:F120, not " + InputText.quote(part.range()));
        }
        String[] corners = part.range().toUpperCase(Locale.ROOT).split(":", -1);
        CellAddress from = new CellAddress(corners[0]);
        CellAddress to = new CellAddress(corners[1]);
        List<InputRow> rows = table.rows().stream()
                .filter(row -> row.line() > from.getRow() && row.line() <= to.getRow() + 1)
                .map(row -> new InputRow(
                        row.line(),
                        row.cells().stream()
                                .limit(to.getColumn() + 1L)
                                .skip(from.getColumn())
                                .toList()))
                .toList();
        return new InputTable(place, rows, "");
    }
}
