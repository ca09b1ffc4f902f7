package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Regular expressions. Their work counts against the limit, since a pattern can take for ever. */
final class PatternFunctions {

    private PatternFunctions() {}

    static void addTo(Library library) {
        all(library);
    }

    private static void all(Library library) {
        library.one(
                "regexprep",
                5,
                call -> TextFunctions.each(call.value(0), text -> {
                    Matcher matcher = matcher(call, text, 3);
                    String replacement = call.text(2).replace("\\n", "\n");
                    return call.says(3, "once") ? matcher.replaceFirst(replacement) : matcher.replaceAll(replacement);
                }));
        library.several("regexp regexpi", Library.ANY, call -> {
            List<String> asked = call.from(2).stream()
                    .map(Values::text)
                    .filter(option -> !option.equals("once") && !option.equals("ignorecase"))
                    .toList();
            return (asked.isEmpty() ? List.of("start", "end") : asked)
                    .stream()
                            .map(kind -> call.value(0) instanceof CellArray cells
                                    ? new CellArray(cells.shape(), i -> found(call, Values.text(cells.at(i)), kind))
                                    : found(call, call.text(0), kind))
                            .toList();
        });
    }

    private record Metered(String text, Host host) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            host.spend(1);
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static Matcher matcher(Call call, String text, int options) {
        boolean anyCase = call.name().equals("regexpi") || call.says(options, "ignorecase");
        return Pattern.compile(
                        call.text(1).replace("\\<", "\\b").replace("\\>", "\\b"),
                        Pattern.DOTALL | (anyCase ? Pattern.CASE_INSENSITIVE : 0))
                .matcher(new Metered(text, call.host()));
    }

    private static Value found(Call call, String text, String kind) {
        boolean once = call.says(2, "once");
        if (kind.equals("split")) {
            return CellArray.row(Stream.of(matcher(call, text, 2).pattern().split(new Metered(text, call.host()), -1))
                    .map(Matrix::text)
                    .toList());
        }
        List<MatchResult> matches = matcher(call, text, 2)
                .results()
                .filter(match -> match.end() > match.start())
                .limit(once ? 1 : Long.MAX_VALUE)
                .toList();
        if (kind.equals("start") || kind.equals("end")) {
            return Matrix.row(matches.stream()
                    .mapToDouble(match -> kind.equals("start") ? match.start() + 1 : match.end())
                    .toArray());
        }
        if (!kind.equals("match") && !kind.equals("tokens")) {
            throw call.unsupportedForm();
        }
        List<Value> each = matches.stream()
                .<Value>map(match -> kind.equals("match")
                        ? Matrix.text(match.group())
                        : CellArray.row(IntStream.rangeClosed(Math.min(1, match.groupCount()), match.groupCount())
                                .mapToObj(group -> Matrix.text(Objects.requireNonNullElse(match.group(group), "")))
                                .toList()))
                .toList();
        return once && !each.isEmpty()
                ? each.get(0)
                : once && kind.equals("match") ? Matrix.text("") : CellArray.row(each);
    }
}
