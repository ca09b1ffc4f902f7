package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.ElementType;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Makes, compares and trims text. */
final class TextFunctions {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d+)?");

    private TextFunctions() {}

    static void addTo(Library library) {
        making(library);
        changingAndComparing(library);
    }

    private static void making(Library library) {
        library.one("sprintf", Library.ANY, call -> Matrix.text(Sprintf.format(call.text(0), call.from(1))));
        library.one("num2str", 2, call -> call.isText(0) ? call.value(0) : numbers(call, call.matrix(0)));
        library.one("int2str", 1, call -> numbers(call, call.matrix(0).map(ElementType::rounded)));
        library.one("mat2str", 2, call -> {
            DMatrixRMaj x = call.matrix(0).toEjml();
            String rows = IntStream.range(0, x.numRows)
                    .mapToObj(i -> IntStream.range(0, x.numCols)
                            .mapToObj(j -> Sprintf.general(x.get(i, j), (int) call.number(1, 15)))
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining(";"));
            return Matrix.text(x.getNumElements() == 1 ? rows : "[" + rows + "]");
        });
        library.one("str2double", 1, call -> {
            List<String> texts = Values.texts(call.value(0));
            return Matrix.of(
                    call.isText(0) ? Shape.of(texts.size(), 1) : call.value(0).shape(), i -> parse(texts.get(i)));
        });
        library.one(
                "char strvcat",
                Library.ANY,
                call -> call.count() == 1 && call.value(0) instanceof Matrix codes
                        ? codes.as(ElementType.CHAR)
                        : Matrix.lines(call.arguments().stream()
                                .flatMap(value -> Values.texts(value).stream())
                                .filter(line -> !line.isEmpty() || call.name().equals("char"))
                                .toList()));
        library.one(
                "cellstr",
                1,
                call -> call.value(0) instanceof CellArray
                        ? call.value(0)
                        : CellArray.ofTexts(Values.texts(call.value(0)).stream()
                                .map(String::stripTrailing)
                                .toList()));
        library.one(
                "blanks",
                1,
                call -> Matrix.of(Shape.of(1, call.whole(0)), i -> ' ').as(ElementType.CHAR));
        library.one("newline", 0, call -> Matrix.text("\n"));
        library.one("filesep", 0, call -> Matrix.text("/"));
        library.one("pwd", 0, call -> Matrix.text("."));
        library.one(
                "fullfile",
                Library.ANY,
                call -> Matrix.text(call.arguments().stream()
                        .map(Values::text)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("/"))
                        .replace("//", "/")));
        library.one("strcat", Library.ANY, TextFunctions::joined);
        library.one(
                "strjoin",
                2,
                call -> Matrix.text(String.join(
                        call.count() > 1 ? Sprintf.format(call.text(1).replace("%", "%%"), List.of()) : " ",
                        Values.texts(call.value(0)))));
        library.one(
                "strsplit",
                2,
                call -> CellArray.row(Stream.of(call.text(0)
                                .split("(?:" + Pattern.quote(call.count() > 1 ? call.text(1) : " ") + ")+", -1))
                        .map(Matrix::text)
                        .toList()));
    }

    private static void changingAndComparing(Library library) {
        Map.<String, UnaryOperator<String>>of(
                        "strtrim",
                        String::trim,
                        "deblank",
                        text -> text.replaceFirst("(?<![\\s\\x00])[\\s\\x00]++$", ""),
                        "upper toupper",
                        text -> text.toUpperCase(Locale.ROOT),
                        "lower tolower",
                        text -> text.toLowerCase(Locale.ROOT))
                .forEach((names, change) -> library.one(names, 1, call -> each(call.value(0), change)));
        library.one(
                "strrep",
                3,
                call -> each(call.value(0), text -> call.has(1) ? text.replace(call.text(1), call.text(2)) : text));
        library.one(
                "isspace isletter",
                1,
                call -> Matrix.logical(
                        call.value(0).shape(),
                        i -> call.name().equals("isspace")
                                ? Character.isWhitespace((int) call.matrix(0).at(i))
                                : Character.isLetter((int) call.matrix(0).at(i))));
        library.one("strcmp strcmpi strncmp strncmpi", 3, call -> {
            Value a = call.value(0);
            Value b = call.value(1);
            Shape shape = a instanceof CellArray && (a.count() != 1 || !(b instanceof CellArray))
                    ? a.shape()
                    : b instanceof CellArray ? b.shape() : Shape.SCALAR;
            return Matrix.logical(shape, i -> same(call, cell(a, i), cell(b, i)));
        });
        library.one("strmatch", 3, call -> {
            String sought = Values.texts(call.value(0)).get(0);
            List<String> texts = Values.texts(call.value(1));
            return Matrix.column(IntStream.range(0, texts.size())
                    .filter(i -> call.count() > 2
                            ? texts.get(i).stripTrailing().equals(sought.stripTrailing())
                            : texts.get(i).startsWith(sought))
                    .mapToDouble(i -> i + 1)
                    .toArray());
        });
        library.one(
                "strfind",
                2,
                call -> call.value(0) instanceof CellArray cells
                        ? new CellArray(cells.shape(), i -> occurrences(Values.text(cells.at(i)), call.text(1)))
                        : occurrences(call.text(0), call.text(1)));
        Map.<String, BiPredicate<String, String>>of(
                        "contains", String::contains, "startsWith", String::startsWith, "endsWith", String::endsWith)
                .forEach((name, test) -> library.one(
                        name,
                        2,
                        call -> Matrix.logical(
                                call.isText(0) ? Shape.SCALAR : call.value(0).shape(),
                                i -> Values.texts(call.value(1)).stream()
                                        .anyMatch(part -> test.test(Values.text(cell(call.value(0), i)), part)))));
    }

    /** NaN if it is not a number. */
    static double parse(String written) {
        String text = written.strip();
        if (text.matches("(?i)[-+]?inf")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[dD]", "e")) : Double.NaN;
    }

    /** Changes a text, each row of a character array, or each cell. */
    static Value each(Value texts, UnaryOperator<String> change) {
        if (texts instanceof CellArray cells) {
            return new CellArray(cells.shape(), i -> each(cells.at(i), change));
        }
        return texts.shape().rows() > 1
                ? Matrix.lines(Values.texts(texts).stream().map(change).toList())
                : Matrix.text(change.apply(Values.text(texts)));
    }

    private static Value cell(Value value, int position) {
        return value instanceof CellArray cells ? cells.at(cells.count() == 1 ? 0 : position) : value;
    }

    private static boolean same(Call call, Value a, Value b) {
        if (!Values.isText(a) || !Values.isText(b)) {
            return false;
        }
        boolean whole = !call.name().startsWith("strn");
        return (!whole || a.count() == b.count())
                && Values.text(a)
                        .regionMatches(
                                call.name().endsWith("i"), 0, Values.text(b), 0, whole ? a.count() : call.whole(2));
    }

    private static Matrix occurrences(String text, String part) {
        return Matrix.row(IntStream.range(0, text.length())
                .filter(i -> !part.isEmpty() && text.startsWith(part, i))
                .mapToDouble(i -> i + 1)
                .toArray());
    }

    /** As in MATLAB, text that is not in a cell loses its trailing blanks. */
    private static Value joined(Call call) {
        List<List<String>> parts = call.arguments().stream()
                .map(part -> part instanceof CellArray
                        ? Values.texts(part)
                        : Values.texts(part).stream().map(String::stripTrailing).toList())
                .toList();
        int count = parts.stream().mapToInt(List::size).max().orElse(0);
        List<String> lines = IntStream.range(0, count)
                .mapToObj(i -> parts.stream()
                        .map(part -> part.get(part.size() == 1 ? 0 : i))
                        .collect(Collectors.joining()))
                .toList();
        return call.arguments().stream()
                .filter(CellArray.class::isInstance)
                .max(Comparator.comparingInt(Value::count))
                .map(cells ->
                        CellArray.ofTexts(lines).reshaped(cells.count() == count ? cells.shape() : Shape.of(count, 1)))
                .orElseGet(() -> Matrix.lines(lines));
    }

    private static Value numbers(Call call, Matrix x) {
        if (call.isText(1)) {
            return Matrix.lines(IntStream.rangeClosed(1, x.shape().rows())
                    .mapToObj(i -> Sprintf.format(call.text(1), List.of(ArrayFunctions.along(x, 0, Matrix.of(i))))
                            .strip())
                    .toList());
        }
        double largest = Arrays.stream(x.values())
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        boolean whole = !call.has(1) && Arrays.stream(x.values()).allMatch(value -> value == Math.rint(value));
        int digits = (int) call.number(1, whole ? 16 : Math.min(16, Math.max(0, Math.floor(Math.log10(largest))) + 5));
        List<String> lines = Display.table(
                        x.shape().rows(),
                        Arrays.stream(x.values())
                                .mapToObj(value -> Sprintf.general(value, digits))
                                .toList(),
                        2)
                .lines()
                .toList();
        int indent = lines.stream()
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return Matrix.lines(lines.stream().map(line -> line.substring(indent)).toList());
    }
}
