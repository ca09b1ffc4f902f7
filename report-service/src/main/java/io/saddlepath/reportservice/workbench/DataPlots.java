package io.saddlepath.reportservice.workbench;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.content.TimeAxis;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.study.estimation.Transforms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A data set as it was understood, and as it will enter the likelihood. */
final class DataPlots {
    private DataPlots() {}

    static List<Element> of(DataSetVersion version, List<String> observed, TransformChoices transforms) {
        DataSet data = version.data();
        List<String> periods = data.periods().isEmpty()
                ? IntStream.rangeClosed(1, data.length())
                        .mapToObj(Integer::toString)
                        .toList()
                : data.periods();
        List<Element> content = new ArrayList<>();
        List<LineChart> charts = new ArrayList<>();
        for (String name : observed) {
            try {
                List<@Nullable Double> series = data.series().get(name);
                if (series == null) {
                    throw new InvalidInputException("these data have no series " + name + ", which varobs lists");
                }
                double[] values = Transforms.apply(
                        name,
                        series.stream()
                                .mapToDouble(value -> value == null ? Double.NaN : value)
                                .toArray(),
                        transforms.steps(name),
                        periods::get);
                long gaps = values.length - Transforms.present(values).count();
                String steps = transforms.steps(name).isEmpty() ? "as read" : String.join(", ", transforms.steps(name));
                if (gaps == values.length) {
                    throw new InvalidInputException(name + " has no value left");
                }
                charts.add(new LineChart(
                        LineChart.Kind.PATHS,
                        name,
                        steps + (gaps == 0 ? "" : "; " + Descriptions.count(gaps, "gap")),
                        "period",
                        List.of(new LineChart.Line(
                                name,
                                LineStyle.number(0),
                                TimeAxis.of(periods),
                                Arrays.stream(values).boxed().toList())),
                        List.of()));
            } catch (InvalidInputException e) {
                content.add(Layout.alert(e.problem().describe()));
            }
        }
        String caption = Descriptions.count(data.length(), "period")
                + (data.periods().isEmpty()
                        ? ", which the file does not date"
                        : ", from " + periods.get(0) + " to " + periods.get(periods.size() - 1));
        if (!charts.isEmpty()) {
            content.add(Html.figureAlone(
                    Figure.of("data", caption, List.of(), charts, Objects.requireNonNullElse(version.note(), ""))));
        }
        return content;
    }
}
