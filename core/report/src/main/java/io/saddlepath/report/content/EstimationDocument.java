package io.saddlepath.report.content;

import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The report of an estimation. */
public final class EstimationDocument {
    private EstimationDocument() {}

    public static Document of(EstimationReport report, String command) {
        Fit fit = report.fit();
        Table densities = new Table("Log densities").labels("Of the").numbers("Value");
        EstimationSummary.densities(report)
                .forEach(
                        (name, value) -> densities.row(Entry.words(name), Entry.number(NumberText.decimals(value, 4))));
        Map<String, String> data = new LinkedHashMap<>();
        data.put("Data", report.sample().source());
        data.put("Data hash", report.sample().hash());
        return new Document(
                "Estimation of " + report.provenance().model(),
                answer(report),
                "",
                List.of(
                        new Document.Section(
                                "Warnings",
                                report.warnings().isEmpty()
                                        ? List.of()
                                        : List.of(new Block.Items(report.warnings().stream()
                                                .map(warning -> "Warning: " + warning + ".")
                                                .toList()))),
                        new Document.Section(
                                "Estimates",
                                List.of(
                                        table(
                                                "Priors and estimates",
                                                report.logPosterior() == null ? 1 : 2,
                                                EstimationSummary.estimates(report)),
                                        densities)),
                        new Document.Section("Priors and posteriors", ChainSection.densities(report)),
                        new Document.Section("Convergence", ChainSection.convergence(report)),
                        new Document.Section(
                                "Fit",
                                fit == null
                                        ? List.of()
                                        : List.of(
                                                table(
                                                                "Moments of the data and of the model at the "
                                                                        + fit.at(),
                                                                1,
                                                                EstimationSummary.moments(fit))
                                                        .note(
                                                                "The model's include measurement errors. Trends are left out of both."))),
                        new Document.Section("Responses", fit == null ? List.of() : FitSection.responses(fit, report)),
                        new Document.Section("History", fit == null ? List.of() : FitSection.history(fit)),
                        new Document.Section("Forecasts", fit == null ? List.of() : FitSection.forecasts(fit, report)),
                        new Document.Section(
                                "Further tables",
                                fit == null ? List.of() : ModelTables.of(fit.tables(), "tables.csv"))),
                Sources.blocks(List.of(), report.provenance(), data, report.notices(), command),
                Sources.byline(report.provenance()));
    }

    private static List<String> answer(EstimationReport report) {
        int warnings = report.warnings().size();
        String verdict = warnings > 0
                ? " Read the " + (warnings == 1 ? "warning" : warnings + " warnings") + " below before using it."
                : report.schedule() == null ? "" : " No diagnostic suggests that the chains have not converged.";
        return List.of(
                EstimationSummary.title(report) + ", for "
                        + Descriptions.count(report.parameters().size(), "estimated value") + "." + verdict,
                EstimationSummary.sample(report));
    }

    /** From rows of text, the header first. */
    private static Table table(String caption, int labels, List<List<String>> rows) {
        List<String> header = rows.get(0);
        Table table = new Table(caption)
                .labels(header.subList(0, labels).toArray(String[]::new))
                .numbers("", header.subList(labels, header.size()));
        rows.stream()
                .skip(1)
                .forEach(row -> table.row(IntStream.range(0, row.size())
                        .mapToObj(j -> j < labels ? Entry.name(row.get(j)) : Entry.number(row.get(j)))
                        .toList()));
        return table;
    }
}
