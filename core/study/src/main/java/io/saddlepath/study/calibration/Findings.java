package io.saddlepath.study.calibration;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.study.table.Cell;
import io.saddlepath.study.table.DecimalMark;
import io.saddlepath.study.table.Place;
import io.saddlepath.study.table.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what a file holds, in any format. Numbers are read last, as one may show the decimal mark of another. */
final class Findings {
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<String> note = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();

    private record Entry(Place place, int line, String name, Cell value, String source) {}

    void add(Place place, int line, String writtenName, Cell value, String source) {
        String name = Texts.bare(writtenName);
        if (!Texts.isName(name)) {
            throw place.refuse(
                    line,
                    Texts.quote(name) + " is not a parameter's name; write it as the model declares it,"
                            + " in Latin letters, digits and _");
        }
        if (value.isBlank()) {
            throw place.refuse(line, Texts.quote(name) + " has no value");
        }
        Entry earlier = entries.putIfAbsent(name, new Entry(place, line, name, value, Texts.tidy(source)));
        if (earlier != null) {
            throw place.refuse(
                    line, Texts.quote(name) + " is also given on " + place.line(earlier.line()) + "; keep one of them");
        }
        if (entries.size() > CalibrationFile.MAX_VALUES) {
            throw place.refuse(line, "a calibration has at most " + CalibrationFile.MAX_VALUES + " values");
        }
    }

    boolean has(String name) {
        return entries.containsKey(Texts.bare(name));
    }

    void note(String text) {
        if (!Texts.tidy(text).isEmpty()) {
            note.add(Texts.tidy(text));
        }
    }

    void notice(Place place, @Nullable Integer line, String message) {
        notice(place.problem(line, message));
    }

    void notice(Problem notice) {
        notices.add(notice);
    }

    CalibrationFile toFile(Place file) {
        if (entries.isEmpty()) {
            throw file.refuse("the file has no parameter values");
        }
        DecimalMark mark = entries.values().stream()
                .map(Entry::value)
                .map(Cell::mark)
                .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
        List<CalibrationFile.Value> values = entries.values().stream()
                .map(entry -> new CalibrationFile.Value(
                        entry.name(),
                        number(entry, mark),
                        entry.source().isEmpty() ? null : entry.source(),
                        entry.line()))
                .toList();
        return new CalibrationFile(values, note.isEmpty() ? null : String.join("; ", note), notices);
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
