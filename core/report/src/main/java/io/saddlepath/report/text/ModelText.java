package io.saddlepath.report.text;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.contracts.task.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code solve} and {@code run} print. */
public final class ModelText implements Step.Visitor<ModelText> {
    private static final int DIGITS = 6;

    private final Page page;
    private Map<String, String> longNames = Map.of();

    private ModelText(Style style) {
        page = new Page(style);
    }

    public static String render(SolveReport report, Style style) {
        ModelText text = new ModelText(style);
        TextTable table = TextTable.of("variable", List.of("steady state", "std. dev.", "variance"));
        report.steadyState()
                .forEach((variable, level) ->
                        table.add(variable, spread(level, report.variance().get(variable))));
        text.page.section("Steady state and variances", table);
        Optional.ofNullable(report.mean()).ifPresent(text::means);
        SolveReport.InLogs inLogs = report.loglinear();
        if (inLogs != null) {
            TextTable logs = TextTable.of("variable", List.of("steady state", "std. dev.", "variance"));
            report.steadyState()
                    .forEach((variable, level) -> logs.add(
                            variable, spread(Math.log(level), inLogs.variance().get(variable))));
            text.page.section("The same in logs, as the file's loglinear asks; so are the responses", logs);
        }
        text.responses(inLogs == null ? report.irfs() : inLogs.irfs());
        Optional.ofNullable(report.determinacy()).ifPresent(text::determinacy);
        return text.page.finish(report.provenance());
    }

    public static String render(RunReport report, Style style) {
        ModelText text = new ModelText(style);
        text.longNames = report.longNames();
        report.steps().forEach(step -> step.accept(text));
        return report.steps().isEmpty() ? "" : text.page.finish(report.provenance());
    }

    @Override
    public ModelText visit(Step.Residuals residuals) {
        column("Residuals of the static equations", residuals, "residual", residuals.residuals(), Map.of());
        return this;
    }

    @Override
    public ModelText visit(Step.Steady steady) {
        column("Steady state", steady, "value", new LinkedHashMap<>(steady.steadyState()), longNames);
        return this;
    }

    @Override
    public ModelText visit(Step.PlannerObjective objective) {
        column("Planner's objective, to second order", objective, "value", objective.byKind(), Map.of());
        return this;
    }

    @Override
    public ModelText visit(Step.Check check) {
        check(check);
        return this;
    }

    @Override
    public ModelText visit(Step.OptimalRule rule) {
        optimalRule(rule);
        return this;
    }

    @Override
    public ModelText visit(Step.Foresight foresight) {
        ForesightText.write(foresight, page);
        return this;
    }

    @Override
    public ModelText visit(Step.StochasticSimulation simulation) {
        simulation(simulation);
        return this;
    }

    @Override
    public ModelText visit(Step.Tables step) {
        for (ResultTable result : step.tables()) {
            TextTable table = TextTable.of(result.labelHeading(), result.columns());
            result.rows()
                    .forEach(row -> table.add(
                            row.label(),
                            row.cells().stream().map(cell -> cell.match(Figures::shortest, text -> text))));
            page.section(result.title() + " (line " + step.line() + ")", table);
        }
        return this;
    }

    private void means(Map<String, @Nullable Double> means) {
        TextTable table = TextTable.of("variable", List.of("mean"));
        means.forEach((variable, mean) -> table.add(variable, Stream.of(Figures.significant(mean, DIGITS))));
        page.section("Second-order means", table);
    }

    private void column(
            String title,
            Step step,
            String heading,
            Map<String, @Nullable Double> values,
            Map<String, String> longNames) {
        TextTable table = new TextTable(2, List.of("", "", heading));
        values.forEach((name, value) -> table.add(List.of(
                name,
                longNames.getOrDefault(name, ""),
                value == null ? "undefined" : Figures.significant(value, DIGITS))));
        page.section(title + " (line " + step.line() + ")", table);
    }

    private void check(Step.Check check) {
        TextTable table = new TextTable(0, List.of("modulus", "real", "imaginary"));
        check.eigenvalues()
                .forEach(root -> table.add(Stream.of(root.modulus(), root.real(), root.imaginary())
                        .map(part -> Figures.decimals(part, DIGITS))
                        .toList()));
        for (int i = 0; i < check.infiniteEigenvalues(); i++) {
            table.add(List.of("Inf"));
        }
        page.section("Eigenvalues (line " + check.line() + ")", table);
        String verdict = counts(check.unstableRoots(), check.forwardVariables())
                + ", and the rank condition holds: the stable solution is unique.";
        page.paragraph(Objects.requireNonNullElse(check.reason(), verdict));
    }

    private void optimalRule(Step.OptimalRule rule) {
        column("Optimal simple rule", rule, "value", new LinkedHashMap<>(rule.optimized()), Map.of());
        page.paragraph("Objective: " + Figures.significant(rule.objective(), DIGITS)
                + (rule.binding().isEmpty() ? "" : "; " + Descriptions.binding(rule.binding())) + ".");
    }

    private void determinacy(Determinacy evidence) {
        if (evidence.method().equals("discretion")) {
            page.paragraph("Discretionary equilibrium; largest root "
                    + Figures.decimals(evidence.largestStableRoot(), 4) + ".");
            return;
        }
        page.paragraph("Unique stable solution: " + counts(evidence.unstableRoots(), evidence.forwardVariables())
                + "; largest stable root " + Figures.decimals(evidence.largestStableRoot(), 4)
                + "; solved by " + evidence.method()
                + " with residual " + Figures.significant(evidence.residual(), 2) + ".");
    }

    private static String counts(int unstable, int forward) {
        return unstable + " unstable root" + (unstable == 1 ? "" : "s") + " for " + forward
                + " forward-looking variable" + (forward == 1 ? "" : "s");
    }

    private void simulation(Step.StochasticSimulation step) {
        Analysis analysis = step.analysis();
        page.heading((analysis.order() == 1 ? "First-order solution" : "Second-order solution")
                + (analysis.loglinear() ? " in logs" : "") + " (line " + step.line() + ")");
        determinacy(step.determinacy());
        if (!step.hidden().contains("functions")) {
            decisionRules(step.solution(), List.copyOf(step.moments().variance().keySet()));
        }
        if (!step.hidden().contains("moments")) {
            Double lambda =
                    analysis.moments() == null ? null : analysis.moments().hpFilter();
            String filter = lambda == null ? "" : " (HP filter, lambda = " + Figures.shortest(lambda) + ")";
            moments("theoretical" + filter, step.moments(), step.hidden());
            PathOptions paths = analysis.paths();
            if (paths != null && step.sampleMoments() != null) {
                moments(
                        "simulated over " + (paths.periods() - paths.drop()) + " periods" + filter,
                        step.sampleMoments(),
                        step.hidden());
            }
        }
        responses(step.irfs());
    }

    /** As Dynare lays them out: a column per variable, a row per lagged state and shock. */
    private void decisionRules(Solution solution, List<String> variables) {
        List<Integer> rows =
                variables.stream().map(solution.variables()::indexOf).toList();
        TextTable table = TextTable.of("", variables);
        table.add(
                "steady state",
                rows.stream().map(i -> Figures.decimals(solution.steadyState().get(i), DIGITS)));
        coefficients(
                table,
                solution.states().stream().map(ModelText::lagged).toList(),
                rows.stream().map(solution.onStates()::get).toList());
        coefficients(
                table,
                solution.shocks(),
                rows.stream().map(solution.onShocks()::get).toList());
        Optional.ofNullable(solution.secondOrder())
                .ifPresent(terms -> secondOrder(
                        table,
                        solution,
                        rows.stream().map(terms.variables()::get).toList()));
        page.section("Decision rules (states in deviations from the steady state)", table);
    }

    /** The effect of risk, and the products that have a coefficient large enough to print. */
    private static void secondOrder(TextTable table, Solution solution, List<List<Double>> byVariable) {
        table.add("(correction)", byVariable.stream().map(row -> Figures.decimals(row.get(row.size() - 1), DIGITS)));
        List<String> inputs = Stream.concat(
                        solution.states().stream().map(ModelText::lagged), solution.shocks().stream())
                .toList();
        int next = 0;
        for (int i = 0; i < inputs.size(); i++) {
            for (int j = i; j < inputs.size(); j++) {
                int column = next++;
                if (byVariable.stream().anyMatch(row -> Math.abs(row.get(column)) >= 5e-7)) {
                    table.add(
                            inputs.get(i) + "*" + inputs.get(j),
                            byVariable.stream().map(row -> Figures.decimals(row.get(column), DIGITS)));
                }
            }
        }
    }

    private static void coefficients(TextTable table, List<String> names, List<List<Double>> byVariable) {
        for (int j = 0; j < names.size(); j++) {
            int column = j;
            table.add(names.get(j), byVariable.stream().map(row -> Figures.decimals(row.get(column), DIGITS)));
        }
    }

    /** "k" one period earlier is "k(-1)", and "k(-1)" is "k(-2)". */
    private static String lagged(String state) {
        int open = state.indexOf('(');
        return open < 0
                ? state + "(-1)"
                : state.substring(0, open + 1) + (Integer.parseInt(state.substring(open + 1, state.length() - 1)) - 1)
                        + ")";
    }

    private void moments(String kind, Moments moments, List<String> hidden) {
        TextTable table = TextTable.of("variable", List.of("mean", "std. dev.", "variance"));
        moments.variance()
                .forEach((variable, variance) ->
                        table.add(variable, spread(moments.mean().get(variable), variance)));
        page.section("Moments, " + kind, table);
        if (!hidden.contains("decomposition")) {
            matrix("Variance decomposition in percent, " + kind, moments.varianceDecomposition(), 2);
        }
        moments.conditionalVarianceDecomposition()
                .forEach((horizon, shares) ->
                        matrix("Conditional variance decomposition in percent, horizon " + horizon, shares, 2));
        if (!hidden.contains("corr")) {
            matrix("Correlations, " + kind, moments.correlation(), 4);
        }
        Map<String, Map<String, Double>> byLag = new LinkedHashMap<>();
        moments.autocorrelation()
                .forEach((variable, values) -> byLag.put(
                        variable,
                        atPeriods(
                                values,
                                IntStream.rangeClosed(1, values.size()).boxed().toList())));
        matrix("Autocorrelations by lag, " + kind, byLag, 4);
    }

    private static Stream<String> spread(@Nullable Double level, @Nullable Double variance) {
        if (variance == null) {
            return Stream.of(Figures.significant(level, DIGITS), "unit root", "-");
        }
        return Stream.of(
                Figures.significant(level, DIGITS),
                Figures.significant(Math.sqrt(variance), DIGITS),
                Figures.significant(variance, DIGITS));
    }

    private void responses(Map<String, Map<String, List<Double>>> irfs) {
        irfs.forEach((shock, paths) -> {
            Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
            paths.forEach(
                    (variable, path) -> rows.put(variable, atPeriods(path, Descriptions.periodsShown(path.size()))));
            matrix("Responses to one standard deviation of " + shock + ", by period", rows, DIGITS);
        });
    }

    private static Map<String, Double> atPeriods(List<Double> path, List<Integer> periods) {
        Map<String, Double> values = new LinkedHashMap<>();
        periods.stream().forEach(period -> values.put(period.toString(), path.get(period - 1)));

        return values;
    }

    private void matrix(String title, Map<String, Map<String, Double>> rows, int places) {
        rows.values().stream().findFirst().filter(first -> !first.isEmpty()).ifPresent(first -> {
            TextTable table = TextTable.of("", first.keySet());
            rows.forEach((label, row) ->
                    table.add(label, row.values().stream().map(value -> Figures.decimals(value, places))));
            page.section(title, table);
        });
    }
}
