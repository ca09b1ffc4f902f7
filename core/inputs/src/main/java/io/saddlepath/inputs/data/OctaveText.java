package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputText;
import io.saddlepath.inputs.table.StrictTextDecoder;
import io.saddlepath.modfile.text.Scanning;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Reads the matrices, scalars and strings of a file in Octave's default text format. */
final class OctaveText {
    private static final Pattern FIELD = Pattern.compile("[#%] (name|type|rows|columns|ndims|elements|length): ?(.*)");

    private final FileOrSheet place;
    private final List<String> lines;

    private OctaveText(FileOrSheet place, List<String> lines) {
        this.place = place;
        this.lines = lines;
    }

    static boolean isOne(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1);
        return start.contains("# Created by Octave") || start.contains("# name: ");
    }

    static MatlabArrays read(FileOrSheet place, byte[] bytes, Collection<String> wanted) {
        OctaveText file = new OctaveText(
                place,
                StrictTextDecoder.decode(place, bytes, notice -> {})
                        .lines()
                        .map(String::strip)
                        .toList());
        MatlabArrays arrays = new MatlabArrays(place, new LinkedHashMap<>(), new LinkedHashMap<>());
        for (String name : wanted) {
            int first = file.lines.indexOf("# name: " + name);
            if (first != file.lines.lastIndexOf("# name: " + name)) {
                throw place.refuse(first + 1, "two arrays or fields are named '" + name + "'; save only one");
            }
            if (first >= 0) {
                file.array(name, first + 1, arrays);
            }
        }
        return arrays;
    }

    private void array(String name, int from, MatlabArrays arrays) {
        Map<String, String> fields = new HashMap<>();
        int at = from;
        for (; at < lines.size() && FIELD.matcher(lines.get(at)).matches(); at++) {
            String[] field = lines.get(at).substring(2).split(":", 2);
            fields.put(field[0], field[1].strip());
        }
        String type = fields.getOrDefault("type", "").replaceFirst("^(?:global |float )+", "");
        if (type.endsWith("string") && at < lines.size()) {
            arrays.texts().put(name, List.of(lines.get(at)));
            return;
        }
        String shape = type.equals("scalar") ? "1 1" : fields.get("rows") + " " + fields.get("columns");
        if (!(type.equals("scalar") || type.equals("matrix")) || !shape.matches("\\d{1,9} \\d{1,9}")) {
            throw place.refuse(
                    from,
                    name + " is not saved as a plain matrix of real numbers; save it again with save('-v7', ...)");
        }
        int[] size = Stream.of(shape.split(" ")).mapToInt(Integer::parseInt).toArray();
        MatFileReader.fits(place, name, size);
        DMatrixRMaj matrix = new DMatrixRMaj(size[0], size[1]);
        for (int i = 0; i < size[0]; i++, at++) {
            String[] words = at < lines.size() ? lines.get(at).split("\\s+", -1) : new String[0];
            if (words.length != size[1]) {
                throw place.refuse(
                        Math.min(at + 1, lines.size()),
                        name + " should have " + size[0] + " rows of " + InputText.count(size[1], "number")
                                + "; the file is damaged");
            }
            for (int j = 0; j < size[1]; j++) {
                matrix.set(i, j, number(name, words[j], at + 1));
            }
        }
        arrays.numbers().put(name, matrix);
    }

    private double number(String name, String word, int line) {
        return switch (word) {
            case "NaN", "NA" -> Double.NaN;
            case "Inf" -> Double.POSITIVE_INFINITY;
            case "-Inf" -> Double.NEGATIVE_INFINITY;
            default ->
                Scanning.signedNumber(word)
                        .orElseThrow(
                                () -> place.refuse(line, name + ": " + InputText.quote(word) + " is not a number"));
        };
    }
}
