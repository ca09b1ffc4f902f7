package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes files, all within the {@link Sandbox}. */
final class FileFunctions {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private FileFunctions() {}

    static void addTo(Library library) {
        all(library);
    }

    private static void all(Library library) {
        library.several("load", Library.ANY, FileFunctions::load);
        library.none("save", Library.ANY, FileFunctions::save);
        library.one("csvread dlmread", 4, call -> {
            int skip = call.name().equals("csvread") ? 1 : 2;
            List<List<Value>> rows = cells(
                    call.host().files().read(call.text(0)),
                    call.name().equals("csvread") ? "," : call.has(1) ? call.text(1) : "");
            return numbers(
                    rows.stream()
                            .skip((long) call.number(skip, 0))
                            .map(row -> row.stream()
                                    .skip((long) call.number(skip + 1, 0))
                                    .toList())
                            .toList(),
                    0);
        });
        library.several("xlsread readmatrix", 3, FileFunctions::table);
        library.none("csvwrite dlmwrite writematrix", 2, call -> {
            int data = call.name().equals("writematrix") ? 0 : 1;
            String format = String.join(
                            ",", Collections.nCopies(call.value(data).shape().columns(), "%.17g")) + "\n";
            call.host()
                    .files()
                    .write(
                            call.text(1 - data),
                            Sprintf.format(format, List.of(Values.transposed(call.value(data))))
                                    .getBytes(StandardCharsets.UTF_8));
        });
        library.quietly("cd pwd", call -> {
            if (call.count() > 0 && !Sandbox.within(call.text(0)).equals(Optional.of(""))) {
                throw MatlabException.unavailable(
                        "MATLAB code cannot leave the model's folder with cd; put the files that it needs there");
            }
            return Matrix.text(".");
        });
        library.one("fopen", 2, call -> {
            if (!call.has(1) || call.text(1).startsWith("r")) {
                throw MatlabException.unavailable("fopen cannot read; use load, csvread or xlsread");
            }
            return Matrix.of(call.host().files().open(call.text(0), call.text(1).startsWith("a")));
        });
        library.none("getenv", Library.ANY, call -> {
            throw MatlabException.unavailable(
                    call.name() + " is not allowed: a model file gets no shell, network, Java or environment");
        });
    }

    private static List<String> words(Call call) {
        return call.arguments().stream()
                .map(Values::text)
                .filter(word -> !word.startsWith("-"))
                .toList();
    }

    private static Predicate<String> chosen(List<String> words) {
        return name -> words.size() == 1
                || words.stream()
                        .skip(1)
                        .anyMatch(pattern -> name.matches(Pattern.quote(pattern).replace("*", "\\E\\w*\\Q")));
    }

    private static String withExtension(String name) {
        return name.lastIndexOf('.') > name.lastIndexOf('/') ? name : name + ".mat";
    }

    private static List<Value> load(Call call) {
        List<String> words = words(call);
        String name = words.get(0);
        Sandbox files = call.host().files();
        byte[] bytes = files.find(withExtension(name))
                .or(() -> files.find(name + ".mat"))
                .orElseGet(() -> files.read(name));
        boolean saved = MatFiles.isOne(bytes) || withExtension(name).endsWith(".mat");
        Map<String, Value> variables = saved
                ? MatFiles.read(bytes, chosen(words))
                : Map.of(
                        name.replaceAll(".*[/\\\\]|\\.\\w*$", "").replaceAll("\\W", "_"),
                        numbers(cells(bytes, ""), Double.NaN));
        if (call.wanted() > 0) {
            return List.of(
                    saved
                            ? StructArray.of(variables)
                            : variables.values().iterator().next());
        }
        variables.forEach(call.host()::assign);
        return List.of();
    }

    private static void save(Call call) {
        if (call.says(0, "-struct") || call.says(0, "-ascii") || call.says(0, "-regexp")) {
            throw call.unsupportedForm();
        }
        List<String> words = words(call).isEmpty() ? List.of("matlab") : words(call);
        String name = withExtension(words.get(0));
        Map<String, Value> variables = new LinkedHashMap<>(
                call.says(0, "-append") ? MatFiles.read(call.host().files().read(name), any -> true) : Map.of());
        call.host().variables().forEach((variable, value) -> {
            if (chosen(words).test(variable)) {
                variables.put(variable, value);
            }
        });
        call.host().files().write(name, MatFiles.write(variables));
    }

    /** Without a separator, commas, semicolons and blanks all part the cells. */
    private static List<List<Value>> cells(byte[] bytes, String separator) {
        String between = separator.isEmpty()
                ? "\\s*[,;]\\s*|\\s+"
                : separator.equals(" ") ? " +" : Pattern.quote(separator.replace("\\t", "\t"));
        return new String(bytes, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(line -> line.replaceFirst("[%#].*", "").strip().replaceFirst(";$", ""))
                .filter(line -> !line.isEmpty())
                .map(line -> Stream.of(line.split(between, -1))
                        .<Value>map(word -> word.isBlank()
                                ? Matrix.EMPTY
                                : Double.isNaN(TextFunctions.parse(word))
                                                && !word.strip().equalsIgnoreCase("nan")
                                        ? Matrix.text(word)
                                        : Matrix.of(TextFunctions.parse(word)))
                        .toList())
                .toList();
    }

    private static Matrix numbers(List<List<Value>> rows, double empty) {
        rows.stream().flatMap(List::stream).filter(Values::isText).findFirst().ifPresent(text -> {
            throw MatlabException.error("'" + Values.text(text) + "' in the file is not a number");
        });
        CellArray grid = grid(rows);
        return Matrix.of(
                grid.shape(),
                i -> grid.at(i).isEmpty() ? empty : Values.matrix(grid.at(i)).scalar());
    }

    private static CellArray grid(List<List<Value>> rows) {
        int count = rows.size();
        return new CellArray(
                Shape.of(count, rows.stream().mapToInt(List::size).max().orElse(0)),
                i -> i / count < rows.get(i % count).size()
                        ? rows.get(i % count).get(i / count)
                        : Matrix.EMPTY);
    }

    /** The numbers without the rows and columns around them that have none, then the texts, then all cells. */
    private static List<Value> table(Call call) {
        if (call.name().equals("readmatrix") && call.count() > 1) {
            throw call.unsupportedForm();
        }
        Sandbox files = call.host().files();
        String name = Stream.of("", ".xls", ".xlsx")
                .map(extension -> call.text(0) + extension)
                .filter(path -> files.find(path).isPresent())
                .findFirst()
                .orElse(call.text(0));
        Optional<Matcher> range = call.from(1).stream()
                .filter(Values::isText)
                .map(word -> RANGE.matcher(Values.text(word).toUpperCase(Locale.ROOT)))
                .filter(Matcher::matches)
                .findFirst();
        if (call.has(2) && range.isEmpty()) {
            throw call.unsupportedForm();
        }
        String sheet = !call.has(1) || (call.count() == 2 && range.isPresent())
                ? "1"
                : call.isText(1) ? call.text(1) : Integer.toString(call.whole(1));
        List<List<Value>> rows = name.matches("(?i).*\\.xls[xm]?")
                ? ServiceLoader.load(WorkbookSource.class, WorkbookSource.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(call::unsupportedForm)
                        .rows(name, files.read(name), sheet)
                : cells(files.read(name), name.endsWith(".csv") ? "," : "");
        CellArray all = grid(range.map(corners -> rows.stream()
                        .limit(Integer.parseInt(corners.group(4)))
                        .skip(Math.max(0, Integer.parseInt(corners.group(2)) - 1))
                        .map(row -> row.stream()
                                .limit(column(corners.group(3)))
                                .skip(column(corners.group(1)) - 1)
                                .toList())
                        .toList())
                .orElse(rows));
        int height = Math.max(1, all.shape().rows());
        IntPredicate isNumber = i -> !all.at(i).isEmpty() && !Values.isText(all.at(i));
        List<Value> box = Stream.<IntUnaryOperator>of(i -> i % height, i -> i / height)
                .map(place -> IntStream.range(0, all.count())
                        .filter(isNumber)
                        .map(place)
                        .summaryStatistics())
                .<Value>map(span -> Operators.range(span.getMin() + 1.0, 1, span.getMax() + 1.0))
                .toList();
        return List.of(
                Indexing.get(
                        Matrix.of(
                                all.shape(),
                                i -> isNumber.test(i) ? Values.matrix(all.at(i)).scalar() : Double.NaN),
                        box),
                new CellArray(all.shape(), i -> Values.isText(all.at(i)) ? all.at(i) : Matrix.text("")),
                all);
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    }
}
