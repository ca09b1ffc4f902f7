package io.saddlepath.report.content;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.contracts.task.SecondOrderTerms;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What {@code stoch_simul} gives: responses, moments and decision rules. */
final class SolutionSection {
    /** A second-order coefficient below this prints as zero. */
    private static final double UNPRINTABLE = 5e-7;

    private final Step.StochasticSimulation step;
    private final ModelTables tables;
    private final List<Block> blocks = new ArrayList<>();

    private SolutionSection(Step.StochasticSimulation step, ModelTables tables) {
        this.step = step;
        this.tables = tables;
    }

    static String title(Analysis analysis) {
        return ordinal(analysis) + "-order solution" + (analysis.loglinear() ? " in logs" : "");
    }

    private static String ordinal(Analysis analysis) {
        return List.of("First", "Second", "Third").get(analysis.order() - 1);
    }

    static List<Block> blocks(Step.StochasticSimulation step, ModelTables tables) {
        return new SolutionSection(step, tables).all();
    }

    private List<Block> all() {
        Analysis analysis = step.analysis();
        blocks.add(new Block.Paragraph(ModelTables.evidence(step.determinacy())));
        String unit = analysis.loglinear() ? "log deviation" : "deviation";
        List<ResponseGallery.Topic> topics = tables.responses(step.irfs());
        blocks.addAll(new ResponseGallery(
                        tables.longNames(),
                        unit,
                        ordinal(analysis) + "-order " + unit
                                + "s from the steady state. The shock strikes in period 1.")
                .blocks(
                        "responses",
                        topics,
                        analysis.variables(),
                        analysis.variables().isEmpty() ? 6 : 0));
        if (!step.hidden().contains("functions")) {
            blocks.addAll(ModelTables.matrix(
                    "Decision rules, with states in " + unit + "s from the steady state"
                            + (analysis.order() == 3 ? "; the JSON has the terms of third order" : ""),
                    rules(),
                    ModelTables.DIGITS,
                    "decision-rules.csv"));
        }
        if (!step.hidden().contains("moments")) {
            Double lambda =
                    analysis.moments() == null ? null : analysis.moments().hpFilter();
            String filter = lambda == null ? "" : ", HP filter with lambda = " + NumberText.shortest(lambda);
            boolean oneSided = analysis.moments() != null && analysis.moments().oneSided();
            List<Double> band =
                    analysis.moments() == null ? List.of() : analysis.moments().bandPass();
            moments(
                    " (theoretical"
                            + (band.isEmpty()
                                    ? oneSided ? "" : filter
                                    : ", periods of " + NumberText.shortest(band.get(0)) + " to "
                                            + NumberText.shortest(band.get(1)))
                            + ")",
                    step.moments());
            PathOptions paths = analysis.paths();
            if (paths != null && step.sampleMoments() != null) {
                moments(
                        " (simulated over " + (paths.periods() - paths.drop()) + " periods"
                                + (oneSided ? filter.replace("HP", "one-sided HP") : filter) + ")",
                        step.sampleMoments());
            }
        }
        blocks.add(ResponseGallery.inTables(topics, List.of()));
        return blocks;
    }

    /** As Dynare lays them out: a column for each variable, and a row for each term. */
    private Map<String, Map<String, Double>> rules() {
        Solution solution = step.solution();
        List<String> terms = Descriptions.ruleTerms(solution);
        Map<String, Map<String, Double>> rules = new LinkedHashMap<>();
        addRow(rules, "steady state", solution.steadyState()::get);
        List<List<Double>> linear = IntStream.range(0, solution.variables().size())
                .mapToObj(variable -> Descriptions.rule(solution, variable))
                .toList();
        IntStream.range(0, terms.size())
                .forEach(j -> addRow(
                        rules, terms.get(j), variable -> linear.get(variable).get(j)));
        SecondOrderTerms quadratic = solution.secondOrder();
        if (quadratic == null) {
            return rules;
        }
        addRow(
                rules,
                "(correction)",
                variable -> quadratic.variables().get(variable).get(terms.size() * (terms.size() + 1) / 2));
        int next = 0;
        for (int i = 0; i < terms.size(); i++) {
            for (int j = i; j < terms.size(); j++) {
                int column = next++;
                String product = terms.get(i) + "*" + terms.get(j);
                if (addRow(
                                rules,
                                product,
                                variable -> quadratic.variables().get(variable).get(column))
                        .values()
                        .stream()
                        .allMatch(value -> Math.abs(value) < UNPRINTABLE)) {
                    rules.remove(product);
                }
            }
        }
        return rules;
    }

    private Map<String, Double> addRow(
            Map<String, Map<String, Double>> rules, String term, IntToDoubleFunction coefficient) {
        Map<String, Double> row = new LinkedHashMap<>();
        step.moments()
                .variance()
                .keySet()
                .forEach(variable -> row.put(
                        variable,
                        coefficient.applyAsDouble(step.solution().variables().indexOf(variable))));
        rules.put(term, row);
        return row;
    }

    private void moments(String kind, Moments moments) {
        blocks.add(tables.moments("Moments" + kind, "Mean", moments.mean()::get, moments.variance()));
        if (!step.hidden().contains("decomposition")) {
            blocks.addAll(ModelTables.matrix(
                    "Variance decomposition in percent" + kind,
                    moments.varianceDecomposition(),
                    2,
                    "variance-decomposition.csv"));
        }
        moments.conditionalVarianceDecomposition()
                .forEach((horizon, shares) -> blocks.addAll(ModelTables.matrix(
                        "Forecast-error variance decomposition in percent, at horizon " + horizon,
                        shares,
                        2,
                        "variance-decomposition.csv")));
        if (!step.hidden().contains("corr")) {
            blocks.addAll(ModelTables.matrix("Correlations" + kind, moments.correlation(), 4, "correlations.csv"));
        }
        Map<String, Map<String, Double>> byLag = new LinkedHashMap<>();
        moments.autocorrelation()
                .forEach((variable, values) -> IntStream.range(0, values.size())
                        .forEach(i -> byLag.computeIfAbsent(variable, first -> new LinkedHashMap<>())
                                .put("lag " + (i + 1), values.get(i))));
        blocks.addAll(ModelTables.matrix("Autocorrelations" + kind, byLag, 4, "autocorrelations.csv"));
    }
}
