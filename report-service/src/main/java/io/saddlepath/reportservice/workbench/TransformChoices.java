package io.saddlepath.reportservice.workbench;

import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.web.Form;
import io.saddlepath.reportservice.web.Layout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The controls by which a series is transformed, and the steps that they stand for. */
record TransformChoices(Form form) {
    private static final List<List<String>> TRENDS = List.of(
            List.of("", "keep it"),
            List.of("diff", "first difference"),
            List.of("diff:4", "difference over 4 periods"),
            List.of("diff:12", "difference over 12 periods"),
            List.of("hp:1600", "HP cycle, λ = 1600"),
            List.of("hp:677", "HP cycle, λ = 677"),
            List.of("hp:100", "HP cycle, λ = 100"),
            List.of("hp:129600", "HP cycle, λ = 129600"));

    /** In the order in which they apply. */
    List<String> steps(String series) {
        return Stream.of("log.", "trend.", "times.", "demean.")
                .map(control -> form.get(control + series))
                .filter(step -> !step.isEmpty())
                .toList();
    }

    List<Element> controls(String series) {
        Map<String, String> trends = new LinkedHashMap<>();
        TRENDS.forEach(trend -> trends.put(trend.get(0), trend.get(1)));
        return List.of(
                Element.of("code", series),
                tick("log." + series, "log", "Take the log of " + series),
                Layout.select("", "trend." + series, trends, form.get("trend." + series))
                        .add(Element.of("span", "Trend of " + series).styled("unseen")),
                tick("times." + series, "times:100", "Multiply " + series + " by 100"),
                tick("demean." + series, "demean", "Remove the mean of " + series));
    }

    private Element tick(String name, String step, String label) {
        return Element.of("input")
                .set("type", "checkbox")
                .set("name", name)
                .set("value", step)
                .set("aria-label", label)
                .flag("checked", !form.get(name).isEmpty());
    }
}
