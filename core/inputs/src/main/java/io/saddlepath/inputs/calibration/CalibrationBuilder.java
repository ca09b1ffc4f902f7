package io.saddlepath.inputs.calibration;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.DecimalMark;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what a file holds, in any format. Numbers are read last, as one may show the decimal mark of another. */
final class CalibrationBuilder {
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<String> note = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();

    private record Entry(FileOrSheet place, int line, String name, InputCell value, String source) {}

    void add(FileOrSheet place, int line, String writtenName, InputCell value, String source) {
        String name = InputText.bare(writtenName);
        if (!InputText.isName(name)) {
            throw place.refuse(
                    line,
                    InputText.quote(name) + " is not a parameter's name; write it as the model declares it,"
                            + " in Latin letters, digits and _");
        }
        if (value.isBlank()) {
            throw place.refuse(line, InputText.quote(name) + " has no value");
        }
        Entry earlier = entries.putIfAbsent(name, new Entry(place, line, name, value, InputText.tidy(source)));
        if (earlier != null) {
            throw place.refuse(
                    line,
                    InputText.quote(name) + " is also given on " + place.line(earlier.line()) + "; keep one of them");
        }
        if (entries.size() > CalibrationReader.MAX_VALUES) {
            throw place.refuse(line, "a calibration has at most " + CalibrationReader.MAX_VALUES + " values");
        }
    }

    boolean has(String name) {
        return entries.containsKey(InputText.bare(name));
    }

    void note(String text) {
        if (!InputText.tidy(text).isEmpty()) {
            note.add(InputText.tidy(text));
        }
    }

    void notice(FileOrSheet place, @Nullable Integer line, String message) {
        notice(place.problem(line, message));
    }

    void notice(Problem notice) {
        notices.add(notice);
    }

    ParsedCalibration build(FileOrSheet file) {
        if (entries.isEmpty()) {
            throw file.refuse("the file has no parameter values");
        }
        DecimalMark mark = entries.values().stream()
                .map(Entry::value)
                .map(InputCell::mark)
                .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
        Map<String, Double> numbers = new LinkedHashMap<>();
        Map<String, String> sources = new LinkedHashMap<>();
        Map<String, Integer> lines = new LinkedHashMap<>();
        entries.forEach((name, entry) -> {
            numbers.put(name, number(entry, mark));
            lines.put(name, entry.line());
            if (!entry.source().isEmpty()) {
                sources.put(name, entry.source());
            }
        });
        return new ParsedCalibration(numbers, sources, lines, note.isEmpty() ? null : String.join("; ", note), notices);
    }

    private static double number(Entry entry, DecimalMark mark) {
        try {
            return entry.value().number(mark);
        } catch (InvalidInputException unreadable) {
            throw entry.place()
                    .refuse(
                            entry.line(),
                            entry.name() + ": " + unreadable.problem().message());
        }
    }
}
