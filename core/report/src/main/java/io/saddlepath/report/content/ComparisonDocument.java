package io.saddlepath.report.content;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a study. */
public final class ComparisonDocument {
    private static final int MOST_FAILURES = 60;

    private ComparisonDocument() {}

    public static Document of(Comparison comparison, String command) {
        ComparisonView subject = new ComparisonView(AcrossModelsSection.averaged(comparison));
        return new Document(
                subject.study.name(),
                Verdict.of(subject.comparison),
                Objects.requireNonNullElse(subject.study.note(), "").strip(),
                List.of(
                        new Document.Section(
                                subject.scenarios().size() > 1 ? "Ranking" : "Loss", RankingSection.blocks(subject)),
                        new Document.Section("Across models", AcrossModelsSection.blocks(comparison, subject)),
                        new Document.Section("What differs", ModelDifferenceSection.blocks(subject)),
                        new Document.Section("History", HistorySection.blocks(subject)),
                        new Document.Section("Welfare", WelfareSection.blocks(subject)),
                        new Document.Section("Failed cells", failures(subject)),
                        new Document.Section(
                                "Responses",
                                comparison.study().models().isEmpty()
                                        ? ResponseSection.blocks(subject)
                                        : ResponseSection.byModel(comparison)),
                        new Document.Section("Robustness", DrawSection.blocks(subject)),
                        new Document.Section("Parameter grid", GridSection.blocks(subject)),
                        new Document.Section("Frontier", FrontierSection.blocks(subject)),
                        new Document.Section("Published figures", PublishedSection.blocks(subject))),
                Sources.blocks(
                        List.of(scenarios(subject)),
                        comparison.provenance(),
                        inputs(comparison),
                        comparison.notices(),
                        command),
                Sources.byline(comparison.provenance()));
    }

    private static List<Block> failures(ComparisonView subject) {
        Map<List<String>, List<Cell>> byCause = subject.comparison.cells().stream()
                .filter(cell -> cell.status() != Status.SOLVED)
                .collect(Collectors.groupingBy(
                        cell -> List.of(
                                cell.scenario(),
                                Objects.requireNonNullElse(
                                        cell.reason(), cell.status().label())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Table table = new Table("Scenarios without a result").labels("Scenario", "Under", "Reason");
        byCause.entrySet().stream()
                .limit(MOST_FAILURES)
                .forEach(cause -> table.row(
                        subject.entry(cause.getKey().get(0)),
                        Entry.words(
                                cause.getValue().size() == subject.contests.size()
                                        ? "every shock"
                                        : cause.getValue().stream()
                                                .map(cell -> subject.label(cell.contest()))
                                                .collect(Collectors.joining("; "))),
                        Entry.words(cause.getKey().get(1))));
        return table.isEmpty() ? List.of() : List.of(table.outOf(byCause.size(), "comparison.json"));
    }

    private static Block scenarios(ComparisonView subject) {
        Table table = new Table("What defines each scenario").labels("Scenario", "Settings");
        subject.study
                .scenarios()
                .keySet()
                .forEach(name -> table.row(subject.entry(name), Entry.words(settings(subject.study, name))));
        return table;
    }

    /** A scenario's macro variables, parameters and searched coefficients. */
    static String settings(Study study, String name) {
        Scenario scenario = Objects.requireNonNull(study.scenarios().get(name));
        String settings = Stream.of(
                        Stream.ofNullable(scenario.model()),
                        scenario.replace().entrySet().stream()
                                .map(equation -> "equation " + equation.getKey() + ": " + equation.getValue()),
                        scenario.define().entrySet().stream()
                                .map(macro -> macro.getKey() + " = "
                                        + (macro.getValue() instanceof MacroValue.Real real
                                                ? NumberText.shortest(real.value())
                                                : macro.getValue().literal())),
                        Stream.of(Descriptions.values(scenario.parameters())),
                        study.searchedIn(name).entrySet().stream()
                                .map(bounds -> "best " + bounds.getKey() + " in ["
                                        + NumberText.shortest(bounds.getValue().lower()) + ", "
                                        + NumberText.shortest(bounds.getValue().upper()) + "]"))
                .flatMap(part -> part)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return settings.isEmpty() ? "the model as it stands" : settings;
    }

    private static Map<String, String> inputs(Comparison comparison) {
        Map<String, String> inputs = new LinkedHashMap<>();
        if (comparison.study().calibration() instanceof CalibrationChoice.Values given
                && !given.values().isEmpty()) {
            inputs.put("Parameters set", Descriptions.values(given.values()));
        }
        Optional.ofNullable(comparison.basis()).ifPresent(basis -> {
            basis.models().forEach((model, hash) -> inputs.put("Hash of " + model, hash));
            Optional.ofNullable(basis.episode()).ifPresent(episode -> inputs.put("Data hash", episode.dataHash()));
        });
        return inputs;
    }
}
