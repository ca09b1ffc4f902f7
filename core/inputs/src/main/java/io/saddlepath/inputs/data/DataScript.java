package io.saddlepath.inputs.data;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Reads a MATLAB script of plain assignments: arrays written out, and columns of earlier ones. */
final class DataScript {
    private static final Pattern BLOCK_COMMENT =
            Pattern.compile("(?ms)^[ \\t]*[%#]\\{[ \\t]*$.*?(?:^[ \\t]*[%#]\\}[ \\t]*$|\\z)");
    private static final Pattern COMMENT = Pattern.compile("[%#].*|(\\.\\.\\.).*");
    private static final Pattern SPACE = Pattern.compile("[\\s;,]*+");
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "([A-Za-z]\\w*+) *= *(?:(?:\\.\\.\\.\\n *)?\\[([^\\]]*+)\\]('?)|([A-Za-z]\\w*+) *\\( *: *, *(\\d{1,6}) *\\)|'([^'\\n]*+)'|\\{[^}]*+\\}|\\d++) *(?=[;,\\n]|\\z)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");

    private DataScript() {}

    static MatlabArrays read(FileOrSheet place, String source) {
        String unblocked = BLOCK_COMMENT
                .matcher(source.replace('\t', ' '))
                .replaceAll(block -> block.group().replaceAll("[^\\n]+", ""));
        String text = COMMENT.matcher(unblocked).replaceAll("$1");
        MatlabArrays variables = new MatlabArrays(place, new LinkedHashMap<>(), new LinkedHashMap<>());
        Matcher match = SPACE.matcher(text);
        long room = 4L * DataSet.MAX_VALUES;
        for (int at = 0;
                match.usePattern(SPACE).region(at, text.length()).lookingAt() && match.end() < text.length();
                at = match.end()) {
            int start = match.end();
            if (!match.usePattern(ASSIGNMENT).region(start, text.length()).lookingAt()) {
                throw place.refuse(
                        lineAt(text, start),
                        "only assignments such as 'y = [1; 2];' and 'y = data(:, 1);' are read; run the script and save its results as a .mat or .csv file");
            }
            String name = match.group(1);
            if (match.group(2) != null) {
                DMatrixRMaj array = array(place, text, match.start(2), match.group(2));
                variables.numbers().put(name, match.group(3).isEmpty() ? array : CommonOps_DDRM.transpose(array, null));
            } else if (match.group(4) != null) {
                DMatrixRMaj array = variables.numbers().get(match.group(4));
                int column = Integer.parseInt(match.group(5));
                if (array == null || column < 1 || column > array.numCols) {
                    throw place.refuse(lineAt(text, start), match.group(4) + " has no column " + column);
                }
                room -= array.numRows;
                if (room < 0) {
                    throw place.refuse(lineAt(text, start), "the script has too many values");
                }
                variables.numbers().put(name, CommonOps_DDRM.extractColumn(array, column - 1, null));
            } else {
                variables.numbers().remove(name);
                variables.texts().put(name, Stream.ofNullable(match.group(6)).toList());
            }
        }
        return variables;
    }

    private static DMatrixRMaj array(FileOrSheet place, String text, int offset, String content) {
        List<double[]> rows = new ArrayList<>();
        int at = offset;
        for (String row : content.replace("...\n", "    ").split("[;\\n]", -1)) {
            int rowStart = at;
            double[] values = Arrays.stream(row.split("[ ,]+", -1))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(word -> {
                        if (!NUMBER.matcher(word).matches() && !word.equalsIgnoreCase("nan") && !word.equals("NA")) {
                            throw place.refuse(lineAt(text, rowStart), InputText.quote(word) + " is not a number");
                        }
                        return Character.toUpperCase(word.charAt(0)) == 'N'
                                ? Double.NaN
                                : Double.parseDouble(word.replaceFirst("[dD]", "e"));
                    })
                    .toArray();
            if (values.length > 0 && !rows.isEmpty() && values.length != rows.get(0).length) {
                throw place.refuse(
                        lineAt(text, at),
                        "this row has " + InputText.count(values.length, "number") + " and the first has "
                                + rows.get(0).length);
            }
            if (values.length > 0) {
                rows.add(values);
            }
            at += row.length() + 1;
        }
        return rows.isEmpty() ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(rows.toArray(double[][]::new));
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
