package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads Octave's default text format: numbers, text, cell arrays and single structures. */
final class OctaveText {
    private final List<String> lines;
    private int at;

    private OctaveText(String text) {
        lines = text.lines().toList();
    }

    static Map<String, Value> read(String text, Predicate<String> wanted) {
        OctaveText file = new OctaveText(text);
        Map<String, Value> variables = new LinkedHashMap<>();
        while (file.findsName()) {
            String name = file.field("name");
            Value value = file.value(name, 0);
            if (wanted.test(name)) {
                variables.put(name, value);
            }
        }
        return variables;
    }

    private boolean findsName() {
        while (at < lines.size() && !lines.get(at).contains("# name: ")) {
            at++;
        }
        return at < lines.size();
    }

    private boolean sees(String field) {
        return at < lines.size() && lines.get(at).contains("# " + field + ":");
    }

    private String field(String field) {
        if (!sees(field)) {
            throw damaged();
        }
        String line = line();
        return line.substring(line.indexOf(':') + 1).strip();
    }

    private int whole(String field) {
        return (int) TextFunctions.parse(field(field));
    }

    private String line() {
        if (at >= lines.size()) {
            throw damaged();
        }
        return lines.get(at++);
    }

    private Value value(String name, int depth) {
        String type = field("type").replaceFirst("^(?:global |float )+", "");
        if (type.endsWith("string") && sees("elements")) {
            return Matrix.lines(IntStream.range(0, whole("elements"))
                    .mapToObj(row -> whole("length") == 0 ? "" : line())
                    .toList());
        }
        if (type.equals("scalar") || type.equals("bool")) {
            return Matrix.of(numbers(1)[0]);
        }
        if (type.endsWith("range")) {
            line();
            double[] ends = numbers(3);
            return Operators.range(ends[0], ends[2], ends[1]);
        }
        if (type.equals("null_matrix") || type.matches("(bool )?matrix")) {
            boolean byRows = sees("rows");
            Shape shape = shape();
            double[] values = numbers(shape.count());
            return byRows
                    ? Values.transposed(Matrix.of(Shape.of(shape.columns(), shape.rows()), values))
                    : Matrix.of(shape, values);
        }
        if (depth < 50 && type.equals("cell")) {
            return new CellArray(shape(), i -> member(depth).getValue());
        }
        if (depth < 50 && type.equals("scalar struct")) {
            shape();
            Map<String, Value> fields = new LinkedHashMap<>();
            IntStream.range(0, whole("length"))
                    .mapToObj(i -> member(depth))
                    .forEach(member -> fields.put(member.getKey(), member.getValue()));
            return StructArray.of(fields);
        }
        throw MatlabException.unavailable(
                name + " is saved as a " + type + ", which is not read from text; save it again with save('-v7', ...)");
    }

    private Map.Entry<String, Value> member(int depth) {
        findsName();
        String name = field("name");
        return Map.entry(name, value(name, depth + 1));
    }

    private Shape shape() {
        return sees("rows")
                ? Shape.of(whole("rows"), whole("columns"))
                : Shape.of(Arrays.stream(numbers(whole("ndims")))
                        .mapToInt(size -> (int) size)
                        .toArray());
    }

    private double[] numbers(int count) {
        List<String> words = new ArrayList<>();
        while (words.size() < count) {
            Stream.of(line().strip().split("\\s+", -1))
                    .filter(word -> !word.isEmpty())
                    .forEach(words::add);
        }
        if (words.size() > count
                || words.stream()
                        .anyMatch(word -> Double.isNaN(TextFunctions.parse(word)) && !word.matches("NaN|NA"))) {
            throw damaged();
        }
        return words.stream().mapToDouble(TextFunctions::parse).toArray();
    }

    private MatlabException damaged() {
        return MatlabException.error("the file is damaged at line " + Math.min(at + 1, lines.size()));
    }
}
