package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.report.chart.TileMap;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Cuts a grid into lines and planes that can be drawn. */
final class GridSlices {
    private final Grid grid;
    private final Map<String, List<Double>> axes;

    /** The parameters, those with most values first. */
    final List<String> parameters;

    GridSlices(Vary vary, Grid grid) {
        this.grid = grid;
        axes = vary.grid();
        parameters = axes.keySet().stream()
                .sorted(Comparator.comparingInt(parameter -> -values(parameter).size()))
                .toList();
    }

    List<Double> values(String parameter) {
        return axes.getOrDefault(parameter, List.of());
    }

    /** The parameter along the horizontal axis. */
    String across() {
        return parameters.get(0);
    }

    /** The points along the first {@code free} parameters, by the values at which the others are held. */
    Map<Map<String, Double>, List<Grid.Point>> holdingAllBut(int free) {
        return grid.points().stream()
                .collect(Collectors.groupingBy(
                        point -> {
                            Map<String, Double> held = new LinkedHashMap<>(point.values());
                            parameters.stream().limit(free).forEach(held::remove);
                            return held;
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** A map of one plane. */
    TileMap map(
            String title,
            Map<String, Double> held,
            List<Grid.Point> plane,
            Function<Grid.Point, TileMap.Outcome> outcome) {
        String up = parameters.get(1);
        Map<Double, List<TileMap.Outcome>> rows = new TreeMap<>();
        plane.forEach(point -> rows.computeIfAbsent(point.values().getOrDefault(up, 0.0), first -> new ArrayList<>())
                .add(outcome.apply(point)));
        return map(
                title,
                up + " (vertical)" + (held.isEmpty() ? "" : "; " + Descriptions.values(held)),
                rows.entrySet().stream()
                        .map(row -> new TileMap.Row(label(row.getKey()), row.getValue()))
                        .toList());
    }

    TileMap map(String title, String subtitle, List<TileMap.Row> rows) {
        return new TileMap(
                title,
                subtitle,
                across(),
                values(across()).stream().map(GridSlices::label).toList(),
                rows);
    }

    private static String label(double value) {
        return NumberText.shortest(Double.parseDouble(NumberText.significant(value, 4)))
                .replace('-', '−');
    }
}
