package io.saddlepath.study.matlab;

import io.saddlepath.contracts.run.Plot;
import io.saddlepath.matlab.library.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The figures that MATLAB code drew, as a report carries them. */
public final class Plots {
    private Plots() {}

    public static List<Plot> of(Figures figures) {
        return figures.all().stream()
                .map(figure -> new Plot(
                        figure.name(),
                        figure.panels().values().stream()
                                .map(Plots::panel)
                                .filter(panel -> !panel.lines().isEmpty())
                                .toList()))
                .filter(plot -> !plot.panels().isEmpty())
                .toList();
    }

    private static Plot.Panel panel(Figures.Panel panel) {
        List<Plot.Line> lines = new ArrayList<>();
        for (int i = 0; i < panel.lines().size(); i++) {
            Figures.Line line = panel.lines().get(i);
            List<Integer> finite = IntStream.range(0, line.y().size())
                    .filter(k -> Double.isFinite(line.x().get(k))
                            && Double.isFinite(line.y().get(k)))
                    .boxed()
                    .toList();
            if (!finite.isEmpty()) {
                lines.add(new Plot.Line(
                        i < panel.legend().size() ? panel.legend().get(i) : "",
                        finite.stream().map(line.x()::get).toList(),
                        finite.stream().map(line.y()::get).toList()));
            }
        }
        return new Plot.Panel(panel.label("title"), panel.label("xlabel"), panel.label("ylabel"), lines);
    }
}
