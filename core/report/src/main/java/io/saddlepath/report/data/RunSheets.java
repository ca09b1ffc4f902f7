package io.saddlepath.report.data;

import io.saddlepath.contracts.run.EstimatedStep;
import io.saddlepath.contracts.run.IdentificationStep;
import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.report.text.Descriptions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a model file's commands. Each row starts with the line of its command. */
public final class RunSheets implements Step.Visitor<RunSheets> {
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private int line;
    private int estimations;

    /** Counted from 1, where a loop repeats a line; otherwise 0. */
    private int number;

    private RunSheets() {}

    /** The sheets that have content. */
    public static List<Sheet> of(RunReport run) {
        RunSheets all = new RunSheets();
        boolean loops = run.steps().stream()
                        .map(step -> step.line() + step.getClass().getName())
                        .distinct()
                        .count()
                < run.steps().size();
        for (Step step : run.steps()) {
            all.line = step.line();
            all.number += loops ? 1 : 0;
            step.parameters()
                    .forEach((name, value) -> all.row("changed-parameters", "parameter", "value")
                            .text(name)
                            .number(value));
            step.accept(all);
        }
        return all.sheets.values().stream().filter(Sheet::hasContent).toList();
    }

    private Sheet.Row row(String sheet, String... columns) {
        Sheet.Row row = sheets.computeIfAbsent(
                        sheet,
                        name -> new Sheet(
                                name,
                                Stream.concat(
                                                number == 0 ? Stream.of("line") : Stream.of("line", "step"),
                                                Arrays.stream(columns))
                                        .toList()))
                .row()
                .number(line);
        return number == 0 ? row : row.number(number);
    }

    @Override
    public RunSheets visit(Step.Residuals residuals) {
        residuals
                .residuals()
                .forEach((equation, value) ->
                        row("residuals", "equation", "residual").text(equation).number(value));
        return this;
    }

    @Override
    public RunSheets visit(Step.Steady steady) {
        steady.steadyState().forEach(this::steadyState);
        return this;
    }

    @Override
    public RunSheets visit(Step.Check check) {
        check.eigenvalues()
                .forEach(root -> eigenvalue()
                        .text("true")
                        .number(root.modulus())
                        .number(root.real())
                        .number(root.imaginary()));
        for (int i = 0; i < check.infiniteEigenvalues(); i++) {
            eigenvalue().text("false").number(null).number(null).number(null);
        }
        return this;
    }

    @Override
    public RunSheets visit(Step.OptimalRule rule) {
        rule.optimized()
                .forEach((name, value) -> row("optimized", "parameter", "value", "binding", "objective")
                        .text(name)
                        .number(value)
                        .text(
                                rule.binding().containsKey(name)
                                        ? rule.binding().get(name).label()
                                        : null)
                        .number(rule.objective()));
        return this;
    }

    @Override
    public RunSheets visit(Step.PlannerObjective objective) {
        objective
                .byKind()
                .forEach((kind, value) -> row("planner-objective", "expectation", "value")
                        .text(kind)
                        .number(value));
        return this;
    }

    @Override
    public RunSheets visit(Step.Foresight foresight) {
        Stream.of(foresight.paths(), foresight.shocks()).forEach(this::paths);
        return this;
    }

    @Override
    public RunSheets visit(Step.StochasticSimulation simulation) {
        simulation(simulation);
        cells(simulation.tables(), () -> row("stoch-simul", "table", "row", "column", "value"));
        return this;
    }

    /** One sheet for the command, with a row for each cell, or for the label alone in a table without columns. */
    @Override
    public RunSheets visit(Step.Tables step) {
        cells(step.tables(), () -> row(step.command().replace('_', '-'), "table", "row", "column", "value"));
        return this;
    }

    @Override
    public RunSheets visit(IdentificationStep step) {
        cells(List.of(step.table()), () -> row("identification", "table", "row", "column", "value"));
        return this;
    }

    static void cells(List<ResultTable> tables, Supplier<Sheet.Row> sheet) {
        for (ResultTable table : tables) {
            for (ResultTable.Row row : table.rows()) {
                if (row.cells().isEmpty()) {
                    sheet.get().text(table.key()).text(row.label()).text(null).text(null);
                }
                for (int j = 0; j < row.cells().size(); j++) {
                    Sheet.Row target = sheet.get()
                            .text(table.key())
                            .text(row.label())
                            .text(table.columns().get(j));
                    row.cells().get(j).match(target::number, target::text);
                }
            }
        }
    }

    @Override
    public RunSheets visit(PathStep step) {
        Supplier<Sheet.Row> sheet = () -> row(step.command().replace('_', '-'), "part", "period", "name", "value");
        BiConsumer<String, Map<String, List<Double>>> add =
                (part, paths) -> paths.forEach((name, path) -> IntStream.range(0, path.size())
                        .forEach(t -> sheet.get()
                                .text(part)
                                .text(step.periods().get(t))
                                .text(name)
                                .number(path.get(t))));
        add.accept("path", step.paths());
        add.accept("shock", step.shocks());
        Optional.ofNullable(step.bands()).ifPresent(bands -> {
            add.accept("lower", bands.lower());
            add.accept("upper", bands.upper());
        });
        step.contributions().forEach((variable, parts) -> add.accept("contribution to " + variable, parts));
        step.binds()
                .forEach((name, periods) -> periods.forEach(period -> sheet.get()
                        .text("binds")
                        .text(step.periods().get(period - 1))
                        .text(name)
                        .number(1)));
        cells(step.tables(), sheet);
        return this;
    }

    /** The sheets of {@code estimate}, under names of their own. Those of a later estimation are numbered. */
    @Override
    public RunSheets visit(EstimatedStep step) {
        estimations++;
        EstimationSheets.of(step.estimation()).forEach(sheet -> {
            String name = "estimation" + (estimations > 1 ? estimations : "") + "-" + sheet.name();
            sheets.put(name, sheet.named(name));
        });
        return this;
    }

    private void steadyState(String variable, double value) {
        row("steady-state", "variable", "value").text(variable).number(value);
    }

    private Sheet.Row eigenvalue() {
        return row("eigenvalues", "finite", "modulus", "real", "imaginary");
    }

    private void simulation(Step.StochasticSimulation step) {
        Solution solution = step.solution();
        List<String> terms = Descriptions.ruleTerms(solution);
        for (int i = 0; i < solution.variables().size(); i++) {
            String variable = solution.variables().get(i);
            steadyState(variable, solution.steadyState().get(i));
            List<Double> rule = Descriptions.rule(solution, i);
            for (int j = 0; j < terms.size(); j++) {
                row("decision-rules", "variable", "term", "coefficient")
                        .text(variable)
                        .text(terms.get(j))
                        .number(rule.get(j));
            }
        }
        moments("theoretical", step.moments());
        Optional.ofNullable(step.sampleMoments()).ifPresent(sample -> moments("simulated", sample));
        step.irfs()
                .forEach((shock, paths) ->
                        paths.forEach((variable, path) -> row("irfs", "shock", "variable", "period", "response")
                                .text(shock)
                                .text(variable)
                                .path(path)));
        paths(step.paths());
    }

    private void paths(Map<String, List<Double>> paths) {
        paths.forEach((variable, path) ->
                row("paths", "variable", "period", "value").text(variable).path(path));
    }

    private void moments(String kind, Moments moments) {
        moments.variance()
                .forEach((variable, variance) -> row("moments", "kind", "variable", "mean", "variance")
                        .text(kind)
                        .text(variable)
                        .number(moments.mean().get(variable))
                        .number(variance));
        moments.correlation()
                .forEach((variable, others) ->
                        others.forEach((other, value) -> row("correlations", "kind", "variable", "with", "correlation")
                                .text(kind)
                                .text(variable)
                                .text(other)
                                .number(value)));
        moments.autocorrelation()
                .forEach((variable, byLag) -> row("autocorrelations", "kind", "variable", "lag", "autocorrelation")
                        .text(kind)
                        .text(variable)
                        .path(byLag));
        decomposition(kind, null, moments.varianceDecomposition());
        moments.conditionalVarianceDecomposition()
                .forEach((horizon, shares) -> decomposition(kind, Integer.valueOf(horizon), shares));
    }

    private void decomposition(String kind, @Nullable Integer horizon, Map<String, Map<String, Double>> shares) {
        shares.forEach((variable, byShock) -> byShock.forEach(
                (shock, percent) -> row("variance-decomposition", "kind", "horizon", "variable", "shock", "percent")
                        .text(kind)
                        .number(horizon)
                        .text(variable)
                        .text(shock)
                        .number(percent)));
    }
}
