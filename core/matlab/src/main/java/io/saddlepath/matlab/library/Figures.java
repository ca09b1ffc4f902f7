package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the code has plotted. */
public final class Figures {
    private static final int MOST_FIGURES = 100;
    private static final long MOST_POINTS = 1_000_000;

    /** One curve, or one set of bars. */
    public record Line(List<Double> x, List<Double> y) {}

    /** One pair of axes. */
    public static final class Panel {
        private final List<Line> lines = new ArrayList<>();
        private final Map<String, String> labels = new HashMap<>();
        private List<String> legend = List.of();
        private boolean holds;

        public List<Line> lines() {
            return lines;
        }

        /** What {@code title}, {@code xlabel} or {@code ylabel} gave, or nothing. */
        public String label(String function) {
            return labels.getOrDefault(function, "");
        }

        public List<String> legend() {
            return legend;
        }
    }

    /** One window, with its panels by their place. */
    public record Figure(String name, SortedMap<Integer, Panel> panels) {}

    private final SortedMap<Integer, Figure> figures = new TreeMap<>();
    private int current = 1;
    private int place = 1;
    private long points;
    private boolean incomplete;

    public List<Figure> all() {
        return figures.values().stream().limit(MOST_FIGURES).toList();
    }

    /** Whether there was more than can be kept. */
    public boolean isIncomplete() {
        return incomplete || figures.size() > MOST_FIGURES;
    }

    Value open(Call call) {
        current = call.count() == 1 && !call.isText(0)
                ? call.whole(0)
                : figures.isEmpty() ? 1 : Math.min(MOST_FIGURES + 1, figures.lastKey() + 1);
        place = 1;
        String name = IntStream.range(1, call.count())
                .filter(i -> call.isText(i - 1) && call.text(i - 1).equalsIgnoreCase("name") && call.isText(i))
                .mapToObj(call::text)
                .findFirst()
                .orElse("");
        figures.putIfAbsent(current, new Figure(name, new TreeMap<>()));
        return Matrix.of(current);
    }

    void subplot(Call call) {
        place = call.count() == 1 ? call.whole(0) % 10 : (int) call.matrix(2).at(0);
    }

    void hold(Call call) {
        panel().holds = call.count() == 0 ? !panel().holds : !call.says(0, "off");
    }

    void label(Call call) {
        call.arguments().stream()
                .filter(value -> !(value instanceof Matrix matrix) || matrix.isText())
                .findFirst()
                .ifPresent(text -> panel().labels
                        .put(call.name(), String.join(" ", Values.texts(text)).strip()));
    }

    void legend(Call call) {
        List<String> names = call.arguments().stream()
                .filter(value -> value instanceof CellArray || Values.isText(value))
                .flatMap(value -> Values.texts(value).stream())
                .takeWhile(name -> !name.matches("(?i)location|orientation|interpreter|fontsize|box(on|off)?|show|off"))
                .toList();
        panel().legend = names.isEmpty() ? panel().legend : names;
    }

    /** Pairs of x and y, each perhaps with a style, and then named properties. */
    void plot(Call call) {
        Panel panel = panel();
        if (!panel.holds) {
            panel.lines.clear();
        }
        for (int i = 0; i < call.count() && call.value(i) instanceof Matrix first; i++) {
            if (first.isText()) {
                i += first.count() > 4 ? 1 : 0;
                continue;
            }
            boolean paired = i + 1 < call.count()
                    && !call.isText(i + 1)
                    && (call.value(i + 1).count() > 1 || first.count() == 1);
            add(panel, paired ? first : null, paired ? call.matrix(++i) : first);
        }
    }

    private void add(Panel panel, @Nullable Matrix x, Matrix given) {
        boolean across = given.shape().rows() == 1
                || (x != null && x.shape().isVector() && given.shape().rows() != x.count());
        Matrix y = across && given.shape().rank() == 2 ? (Matrix) Values.transposed(given) : given;
        int length = y.shape().rows();
        points += y.count();
        incomplete |= points > MOST_POINTS;
        for (int from = 0;
                from < y.count() && !incomplete && (x == null || x.count() == length || x.count() == y.count());
                from += length) {
            int start = from;
            panel.lines.add(new Line(
                    IntStream.range(0, length)
                            .mapToObj(i -> x == null ? i + 1.0 : x.at((start + i) % x.count()))
                            .toList(),
                    IntStream.range(start, start + length).mapToObj(y::at).toList()));
        }
    }

    private Panel panel() {
        return figures.computeIfAbsent(current, number -> new Figure("", new TreeMap<>()))
                .panels()
                .computeIfAbsent(place, number -> new Panel());
    }
}
