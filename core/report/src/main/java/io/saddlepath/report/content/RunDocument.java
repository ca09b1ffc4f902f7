package io.saddlepath.report.content;

import io.saddlepath.contracts.run.EstimatedStep;
import io.saddlepath.contracts.run.IdentificationStep;
import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a model file's commands, a section for each. */
public final class RunDocument implements Step.Visitor<Document.Section> {

    private static final int MOST_OF_A_LINE = 12;

    private final ModelTables tables;
    private final List<Block> blocks = new ArrayList<>();

    private RunDocument(RunReport run) {
        tables = new ModelTables(run.longNames());
    }

    public static Document of(RunReport run, String command) {
        List<Document.Section> sections = new ArrayList<>();
        Map<Integer, Integer> visits = new HashMap<>();
        for (Step step : run.steps()) {
            if (visits.merge(step.line(), 1, Integer::sum) <= MOST_OF_A_LINE) {
                sections.add(step.accept(new RunDocument(run)));
            }
        }
        int hidden = run.steps().size() - sections.size();
        sections.addAll(MatlabSection.of(run));
        return new Document(
                run.provenance().model(),
                answer(run),
                hidden == 0
                        ? ""
                        : "Of a command in a loop only the first " + MOST_OF_A_LINE + " results are shown. The other "
                                + hidden + " are in the JSON.",
                sections,
                Sources.blocks(List.of(), run.provenance(), Map.of(), run.notices(), command),
                Sources.byline(run.provenance()));
    }

    private static List<String> answer(RunReport run) {
        String results = "The report holds " + Descriptions.count(run.steps().size(), "result") + ".";
        if (run.problem() != null) {
            return List.of(
                    "The run stopped before the end of the file.", run.problem().describe() + ".", results);
        }
        return List.of("Every command in the file was carried out.", results);
    }

    @Override
    public Document.Section visit(Step.Residuals residuals) {
        Table table = new Table("Residuals of the static equations")
                .labels("Equation")
                .numbers("Residual");
        residuals.residuals().entrySet().stream()
                .forEach(row -> table.row(
                        Entry.name(row.getKey()),
                        row.getValue() == null ? Entry.words("undefined") : ModelTables.number(row.getValue())));
        blocks.add(table.inFilesAtMost(ModelTables.MOST_ROWS, 2, "residuals.csv"));
        return section("Residuals", residuals);
    }

    @Override
    public Document.Section visit(Step.Steady steady) {
        blocks.add(tables.byVariable(
                "Steady state",
                List.of("Value"),
                steady.steadyState().keySet(),
                variable -> Stream.of(
                        Entry.number(NumberText.significant(steady.steadyState().get(variable), 6))),
                "steady-state.csv"));
        return section("Steady state", steady);
    }

    @Override
    public Document.Section visit(Step.Check check) {
        eigenvalues(check);
        return section("Eigenvalues", check);
    }

    @Override
    public Document.Section visit(Step.OptimalRule rule) {
        Table table = new Table("Optimal simple rule").labels("Coefficient").numbers("Value");
        rule.optimized()
                .forEach((name, value) -> table.row(Entry.name(name), Entry.number(NumberText.significant(value, 6))));
        blocks.add(table.note("The objective is " + NumberText.significant(rule.objective(), 6)
                + (rule.binding().isEmpty() ? "" : "; " + Descriptions.binding(rule.binding())) + "."));
        return section("Optimal rule", rule);
    }

    @Override
    public Document.Section visit(Step.PlannerObjective objective) {
        Table table = new Table("The planner's discounted objective, to second order")
                .labels("Expectation")
                .numbers("Value");
        objective
                .byKind()
                .forEach((kind, value) -> table.row(Entry.words(kind), Entry.number(NumberText.significant(value, 9))));
        blocks.add(table);
        return section("Planner's objective", objective);
    }

    @Override
    public Document.Section visit(Step.Foresight foresight) {
        blocks.addAll(ForesightSection.blocks(foresight, tables.longNames()));
        return section("Perfect foresight", foresight);
    }

    @Override
    public Document.Section visit(Step.StochasticSimulation simulation) {
        blocks.addAll(SolutionSection.blocks(simulation, tables));
        blocks.addAll(ModelTables.of(simulation.tables(), "stoch-simul.csv"));
        return section(SolutionSection.title(simulation.analysis()), simulation);
    }

    @Override
    public Document.Section visit(Step.Tables step) {
        blocks.addAll(ModelTables.of(step.tables(), step.command().replace('_', '-') + ".csv"));
        return section(step.command(), step);
    }

    @Override
    public Document.Section visit(IdentificationStep step) {
        blocks.addAll(ModelTables.of(List.of(step.table()), "identification.csv"));
        step.reasons().forEach(reason -> blocks.add(new Block.Paragraph("Not identified: " + reason + ".")));
        return section("identification", step);
    }

    @Override
    public Document.Section visit(PathStep step) {
        blocks.addAll(PathSection.blocks(step));
        return section(PathSection.title(step), step);
    }

    @Override
    public Document.Section visit(EstimatedStep step) {
        Document own = EstimationDocument.of(step.estimation(), "");
        blocks.add(new Block.Paragraph(String.join(" ", own.answer())));
        own.sections().forEach(section -> blocks.addAll(section.blocks()));
        return section("Estimation", step);
    }

    private Document.Section section(String title, Step step) {
        if (!step.parameters().isEmpty()) {
            blocks.add(
                    0,
                    new Block.Paragraph(step.parameters().entrySet().stream()
                            .map(each -> each.getKey() + " = " + NumberText.significant(each.getValue(), 6))
                            .collect(Collectors.joining(", ", "With ", "."))));
        }
        return new Document.Section(title + " (line " + step.line() + ")", blocks);
    }

    private void eigenvalues(Step.Check check) {
        blocks.add(new Block.Paragraph(Objects.requireNonNullElse(
                check.reason(), ModelTables.unique(check.unstableRoots(), check.forwardVariables()))));
        Table table = new Table("Finite eigenvalues").numbers("Modulus", "Real", "Imaginary");
        check.eigenvalues().stream()
                .forEach(root -> table.row(
                        List.of(),
                        Stream.of(root.modulus(), root.real(), root.imaginary())
                                .map(part -> Entry.number(
                                        Math.abs(part) < 1e6
                                                ? NumberText.decimals(part, 6)
                                                : NumberText.significant(part, 4)))));
        if (!table.isEmpty()) {
            blocks.add(table.inFilesAtMost(ModelTables.MOST_ROWS, 3, "eigenvalues.csv")
                    .note(
                            check.infiniteEigenvalues() == 0
                                    ? ""
                                    : "Infinite ones: " + check.infiniteEigenvalues() + "."));
        }
    }
}
