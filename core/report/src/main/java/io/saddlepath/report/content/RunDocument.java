package io.saddlepath.report.content;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.report.chart.Pen;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.Figures;
import io.saddlepath.report.text.ForesightText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a model file's commands, a section for each. */
public final class RunDocument implements Step.Visitor<Document.Section> {
    private static final int MOST_ROWS = 200;
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_MATRIX_ROWS = 60;

    private final Map<String, String> longNames;
    private final List<Block> blocks = new ArrayList<>();

    private RunDocument(RunReport run) {
        longNames = run.longNames();
    }

    public static Document of(RunReport run, String command) {
        List<Document.Section> sections = new ArrayList<>();
        run.steps().forEach(step -> sections.add(step.accept(new RunDocument(run))));
        sections.add(Sources.section(List.of(), run.provenance(), Map.of(), run.notices(), command));
        return new Document(run.provenance().model(), answer(run), "", sections);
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
                .limit(MOST_ROWS)
                .forEach(row -> table.row(Entry.name(row.getKey()), Entry.number(row.getValue())));
        blocks.add(table.outOf(residuals.residuals().size(), "residuals.csv"));
        return section("Residuals", residuals);
    }

    @Override
    public Document.Section visit(Step.Steady steady) {
        blocks.add(byVariable(
                "Steady state",
                List.of("Value"),
                steady.steadyState().keySet(),
                variable -> Stream.of(
                        Entry.number(Figures.significant(steady.steadyState().get(variable), 6))),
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
                .forEach((name, value) -> table.row(Entry.name(name), Entry.number(Figures.significant(value, 6))));
        blocks.add(table.note("The objective is " + Figures.significant(rule.objective(), 6)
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
                .forEach((kind, value) -> table.row(Entry.words(kind), Entry.number(Figures.significant(value, 9))));
        blocks.add(table);
        return section("Planner's objective", objective);
    }

    @Override
    public Document.Section visit(Step.Foresight foresight) {
        foresight(foresight);
        return section("Perfect foresight", foresight);
    }

    @Override
    public Document.Section visit(Step.StochasticSimulation simulation) {
        simulation(simulation);
        return section("Solution", simulation);
    }

    @Override
    public Document.Section visit(Step.Tables step) {
        for (ResultTable result : step.tables()) {
            Table table =
                    new Table(result.title()).labels(result.labelHeading()).numbers("", result.columns());
            result.rows()
                    .forEach(row -> table.row(
                            List.of(Entry.name(row.label())),
                            row.cells().stream()
                                    .map(cell -> cell.match(
                                            number -> Entry.number(Figures.shortest(number)), Entry::name))));
            blocks.add(table);
        }
        return section(step.command(), step);
    }

    private Document.Section section(String title, Step step) {
        return new Document.Section(title + " (line " + step.line() + ")", blocks);
    }

    private Table byVariable(
            String caption,
            List<String> columns,
            Collection<String> variables,
            Function<String, Stream<Entry>> values,
            String file) {
        Table table = new Table(caption).labels("Variable", "").numbers("", columns);
        variables.stream()
                .limit(MOST_ROWS)
                .forEach(variable -> table.row(
                        List.of(Entry.name(variable), Entry.name(longNames.getOrDefault(variable, ""))),
                        values.apply(variable)));
        return table.outOf(variables.size(), file);
    }

    private static String unique(int unstable, int forward) {
        return "The stable solution is unique, with " + Descriptions.count(unstable, "unstable root") + " for "
                + Descriptions.count(forward, "forward-looking variable") + ".";
    }

    private void eigenvalues(Step.Check check) {
        blocks.add(new Block.Paragraph(
                Objects.requireNonNullElse(check.reason(), unique(check.unstableRoots(), check.forwardVariables()))));
        Table table = new Table("Finite eigenvalues").numbers("Modulus", "Real", "Imaginary");
        check.eigenvalues().stream()
                .limit(MOST_ROWS)
                .forEach(root -> table.row(
                        List.of(),
                        Stream.of(root.modulus(), root.real(), root.imaginary())
                                .map(part -> Entry.number(
                                        Math.abs(part) < 1e6
                                                ? Figures.decimals(part, 6)
                                                : Figures.significant(part, 4)))));
        if (!table.isEmpty()) {
            blocks.add(table.outOf(check.eigenvalues().size(), "eigenvalues.csv")
                    .note(
                            check.infiniteEigenvalues() == 0
                                    ? ""
                                    : "Infinite ones: " + check.infiniteEigenvalues() + "."));
        }
    }

    private void foresight(Step.Foresight step) {
        blocks.add(new Block.Paragraph(ForesightText.evidence(step)));
        Map<String, List<Double>> gaps = new LinkedHashMap<>();
        step.terminal()
                .forEach((variable, terminal) -> gaps.put(
                        variable,
                        Objects.requireNonNull(step.paths().get(variable)).stream()
                                .map(level -> level - terminal)
                                .toList()));
        ResponseGallery.Topic topic = new ResponseGallery.Topic(
                "foresight", "Perfect-foresight path", List.of(new ResponseGallery.Series("", Pen.number(0), gaps)));
        blocks.addAll(new ResponseGallery(
                        longNames,
                        "deviation",
                        "Deviations from the terminal values. All shocks are known in period 1.")
                .blocks("paths", List.of(topic), List.of(), 6));
        blocks.add(byVariable(
                "Levels by period",
                ForesightText.columns(step),
                step.paths().keySet(),
                variable -> ForesightText.row(step, variable).map(Entry::number),
                "paths.csv"));
    }

    private void simulation(Step.StochasticSimulation step) {
        Analysis analysis = step.analysis();
        blocks.add(new Block.Paragraph(
                unique(step.determinacy().unstableRoots(), step.determinacy().forwardVariables())));
        String unit = analysis.loglinear() ? "log deviation" : "deviation";
        List<ResponseGallery.Topic> topics = new ArrayList<>();
        step.irfs()
                .forEach((shock, paths) -> topics.add(new ResponseGallery.Topic(
                        shock,
                        "Responses to one standard deviation of " + shock
                                + (longNames.containsKey(shock) ? " (" + longNames.get(shock) + ")" : ""),
                        List.of(new ResponseGallery.Series("", Pen.number(0), paths)))));
        blocks.addAll(new ResponseGallery(
                        longNames,
                        unit,
                        (step.analysis().order() == 1 ? "First-order " : "Second-order ") + unit
                                + "s from the steady state. The shock strikes in period 1.")
                .blocks(
                        "responses",
                        topics,
                        analysis.variables(),
                        analysis.variables().isEmpty() ? 6 : 0));
        if (!step.hidden().contains("moments")) {
            Double lambda =
                    analysis.moments() == null ? null : analysis.moments().hpFilter();
            String filter = lambda == null ? "" : ", HP filter with lambda = " + Figures.shortest(lambda);
            moments(" (theoretical" + filter + ")", step.moments(), step.hidden());
            Optional.ofNullable(step.sampleMoments())
                    .ifPresent(sample -> moments(" (simulated" + filter + ")", sample, step.hidden()));
        }
        if (!step.hidden().contains("functions")) {
            Solution solution = step.solution();
            Map<String, Map<String, Double>> rules = new LinkedHashMap<>();
            List<String> terms = Descriptions.ruleTerms(solution);
            step.moments().variance().keySet().forEach(variable -> {
                List<Double> rule =
                        Descriptions.rule(solution, solution.variables().indexOf(variable));
                for (int j = 0; j < terms.size(); j++) {
                    rules.computeIfAbsent(terms.get(j), first -> new LinkedHashMap<>())
                            .put(variable, rule.get(j));
                }
            });
            matrix("Decision rules in " + unit + "s from the steady state", rules, 6, "decision-rules.csv");
        }
    }

    private void moments(String kind, Moments moments, List<String> hidden) {
        blocks.add(byVariable(
                "Moments" + kind,
                List.of("Mean", "Standard deviation", "Variance"),
                moments.variance().keySet(),
                variable -> {
                    Double variance = moments.variance().get(variable);
                    return Stream.of(
                            Entry.number(moments.mean().get(variable)),
                            variance == null ? Entry.words("unit root") : Entry.number(Math.sqrt(variance)),
                            Entry.number(variance));
                },
                "moments.csv"));
        if (!hidden.contains("decomposition")) {
            matrix(
                    "Variance decomposition in percent" + kind,
                    moments.varianceDecomposition(),
                    2,
                    "variance-decomposition.csv");
        }
        moments.conditionalVarianceDecomposition()
                .forEach((horizon, shares) -> matrix(
                        "Forecast-error variance decomposition in percent, at horizon " + horizon,
                        shares,
                        2,
                        "variance-decomposition.csv"));
        if (!hidden.contains("corr")) {
            matrix("Correlations" + kind, moments.correlation(), 4, "correlations.csv");
        }
        Map<String, Map<String, Double>> byLag = new LinkedHashMap<>();
        moments.autocorrelation()
                .forEach((variable, values) -> IntStream.range(0, values.size())
                        .forEach(i -> byLag.computeIfAbsent(variable, first -> new LinkedHashMap<>())
                                .put("lag " + (i + 1), values.get(i))));
        matrix("Autocorrelations" + kind, byLag, 4, "autocorrelations.csv");
    }

    private void matrix(String caption, Map<String, Map<String, Double>> rows, int places, String file) {
        List<String> all = rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        List<String> columns = all.subList(0, Math.min(MOST_COLUMNS, all.size()));
        if (columns.isEmpty()) {
            return;
        }
        Table table = new Table(caption).labels("").numbers("", columns);
        rows.entrySet().stream()
                .limit(MOST_MATRIX_ROWS)
                .forEach(row -> table.row(
                        List.of(Entry.name(row.getKey())),
                        columns.stream()
                                .map(column -> Optional.ofNullable(
                                                row.getValue().get(column))
                                        .map(value -> Entry.number(Figures.decimals(value, places)))
                                        .orElse(Entry.NONE))));
        boolean cut = rows.size() > MOST_MATRIX_ROWS || all.size() > MOST_COLUMNS;
        blocks.add(table.note(
                cut
                        ? "This is the top left of " + rows.size() + " rows and " + all.size() + " columns; " + file
                                + " has all."
                        : ""));
    }
}
