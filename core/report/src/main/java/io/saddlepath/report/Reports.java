package io.saddlepath.report;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.content.ComparisonDocument;
import io.saddlepath.report.content.EstimationDocument;
import io.saddlepath.report.content.RunDocument;
import io.saddlepath.report.content.Sources;
import io.saddlepath.report.data.ComparisonSheets;
import io.saddlepath.report.data.Csv;
import io.saddlepath.report.data.EstimationSheets;
import io.saddlepath.report.data.RunSheets;
import io.saddlepath.report.data.Sheet;
import io.saddlepath.report.data.Xlsx;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.document.Latex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The report of each kind of result. The files' names are ours, in ASCII, whatever the study's are. */
public final class Reports {
    private Reports() {}

    /** A study's, whose files cite the command that repeats it. */
    public static Report of(Comparison comparison, String command) {
        return report(
                ComparisonDocument.of(comparison, command),
                ComparisonSheets.of(comparison),
                Sources.facts(comparison.provenance()),
                new ReportFile("comparison.json", () -> Json.write(comparison)));
    }

    public static Report of(RunReport run, String command) {
        return report(
                RunDocument.of(run, command),
                RunSheets.of(run),
                Sources.facts(run.provenance()),
                new ReportFile("run.json", () -> Json.write(run)));
    }

    /** With draws, they include the {@code posterior.json} that a study can vary over. */
    public static Report of(EstimationReport report, String command) {
        Report written = report(
                EstimationDocument.of(report, command),
                EstimationSheets.of(report),
                Sources.facts(report.provenance()),
                new ReportFile("estimation.json", () -> Json.write(report)));
        return written.with(Stream.ofNullable(report.posterior())
                .map(draws -> new ReportFile("posterior.json", () -> Json.write(draws))));
    }

    private static Report report(Document document, List<Sheet> sheets, Map<String, String> sources, ReportFile json) {
        Map<String, String> about = new LinkedHashMap<>();
        about.put("Title", document.title());
        about.put("Result", String.join(" ", document.answer()));
        about.putAll(sources);
        List<ReportFile> files = new ArrayList<>();
        files.add(new ReportFile("report.html", () -> Html.file(document)));
        files.add(new ReportFile("tables.tex", () -> Latex.file(document)));
        document.figures().forEach((name, figure) -> files.add(new ReportFile(name, figure::svg)));
        sheets.forEach(sheet -> files.add(new ReportFile(sheet.name() + ".csv", () -> Csv.of(sheet))));
        files.add(new ReportFile("results.xlsx", () -> Xlsx.of(about, sheets)));
        files.add(json);
        return new Report(document, files);
    }
}
