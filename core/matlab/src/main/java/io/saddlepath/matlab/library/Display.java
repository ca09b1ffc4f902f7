package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values as {@code disp} shows them, to four decimals. */
public final class Display {
    private Display() {}

    public static String named(String name, Value value) {
        return isBrief(value) ? name + " = " + of(value).strip() + "\n" : name + " =\n\n" + of(value) + "\n";
    }

    private static boolean isBrief(Value value) {
        return value.isEmpty()
                || value instanceof FunctionValue
                || (value instanceof Matrix matrix
                        && (matrix.count() == 1
                                || (matrix.isText() && matrix.shape().rows() == 1)));
    }

    private static String brief(Value value) {
        return isBrief(value) ? of(value).strip() : "[" + value.shape() + " " + value.className() + "]";
    }

    static String of(Value value) {
        if (value.isEmpty()) {
            return Values.isText(value) ? "\n" : "[](" + value.shape() + ")\n";
        }
        if (value instanceof FunctionValue function) {
            return function.text() + "\n";
        }
        if (value instanceof StructArray struct) {
            return struct.names().stream()
                    .map(name -> "    " + name + ": "
                            + brief(struct.count() == 1 ? struct.field(name).at(0) : struct.field(name)) + "\n")
                    .collect(Collectors.joining());
        }
        if (value instanceof CellArray cells) {
            return table(
                    cells.shape().rows(),
                    cells.cells().stream().map(Display::brief).toList(),
                    3);
        }
        Matrix matrix = (Matrix) value;
        if (matrix.isText()) {
            return String.join("\n", matrix.lines()) + "\n";
        }
        double[] finite = IntStream.range(0, matrix.count())
                .mapToDouble(i -> matrix.complexAt(i).norm())
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(finite).max().orElse(0);
        char kind =
                !matrix.isComplex() && largest < 1e15 && Arrays.stream(finite).allMatch(x -> x == Math.rint(x))
                        ? 'd'
                        : largest >= 1e5 || largest < 1e-3 ? 'e' : 'f';
        List<String> texts = IntStream.range(0, matrix.count())
                .mapToObj(i -> Sprintf.number(matrix.at(i), kind, 4)
                        + (matrix.isComplex()
                                ? (matrix.imaginaryAt(i) < 0 ? " - " : " + ")
                                        + Sprintf.number(Math.abs(matrix.imaginaryAt(i)), kind, 4) + "i"
                                : ""))
                .toList();
        return table(matrix.shape().rows(), texts, matrix.count() == 1 ? 0 : 3);
    }

    static String table(int rows, List<String> texts, int gap) {
        int width = texts.stream().mapToInt(String::length).max().orElse(0) + gap;
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < rows; i++) {
            for (int k = i; k < texts.size(); k += rows) {
                out.append(" ".repeat(width - texts.get(k).length())).append(texts.get(k));
            }
            out.append('\n');
        }
        return out.toString();
    }
}
