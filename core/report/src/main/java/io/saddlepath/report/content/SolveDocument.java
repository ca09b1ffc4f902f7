package io.saddlepath.report.content;

import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of {@code solve}. */
public final class SolveDocument {
    private SolveDocument() {}

    public static Document of(SolveReport report) {
        ModelTables tables = new ModelTables(Map.of());
        List<Block> moments = new ArrayList<>(List.of(tables.moments(
                "Steady state and variances", "Steady state", report.steadyState()::get, report.variance())));
        Map<String, @Nullable Double> means = report.mean();
        if (means != null) {
            moments.add(tables.byVariable(
                    "Second-order means",
                    List.of("Mean"),
                    means.keySet(),
                    variable -> Stream.of(ModelTables.number(means.get(variable))),
                    ""));
        }
        SolveReport.InLogs inLogs = report.loglinear();
        if (inLogs != null) {
            moments.add(tables.moments(
                    "The same in logs, as the file's loglinear asks",
                    "Steady state",
                    variable ->
                            Math.log(Objects.requireNonNull(report.steadyState().get(variable))),
                    inLogs.variance()));
        }
        Block responses =
                ResponseGallery.inTables(tables.responses(inLogs == null ? report.irfs() : inLogs.irfs()), List.of());
        return new Document(
                report.provenance().model(),
                Stream.ofNullable(report.determinacy())
                        .map(ModelTables::evidence)
                        .toList(),
                "",
                List.of(
                        new Document.Section("Moments", moments),
                        new Document.Section(inLogs == null ? "Responses" : "Responses in logs", List.of(responses))),
                List.of(),
                Sources.byline(report.provenance()));
    }
}
