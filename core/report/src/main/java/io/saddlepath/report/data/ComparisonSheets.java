package io.saddlepath.report.data;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.FrontierPoint;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Ordering;
import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Optimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything in a comparison. A sheet has a {@code weight_set} column if the study names sets of weights. */
public final class ComparisonSheets {
    private final Comparison comparison;
    private final Study study;
    private final boolean hasSets;
    private final List<Sheet> sheets = new ArrayList<>();

    private ComparisonSheets(Comparison comparison) {
        this.comparison = comparison;
        study = comparison.study();
        hasSets = study.weightSets().get(0).name() != null;
    }

    /** The sheets that have content. */
    public static List<Sheet> of(Comparison comparison) {
        ComparisonSheets all = new ComparisonSheets(comparison);
        all.cells("", List.of(new Grid.Point(Map.of(), comparison.cells())));
        Optional.ofNullable(comparison.grid()).ifPresent(all::grid);
        all.acrossModels();
        all.draws();
        all.frontier();
        all.welfare();
        all.published();
        return all.sheets.stream().filter(Sheet::hasContent).toList();
    }

    private Sheet sheet(String name, Collection<String> leading, String... columns) {
        Sheet sheet = new Sheet(
                name,
                Stream.of(
                                leading.stream(),
                                hasSets ? Stream.of("weight_set", "shock") : Stream.of("shock"),
                                Arrays.stream(columns))
                        .flatMap(part -> part)
                        .toList());
        sheets.add(sheet);
        return sheet;
    }

    private Sheet.Row contest(Sheet.Row row, @Nullable String weightSet, String shock) {
        return (hasSets ? row.text(weightSet) : row).text(shock);
    }

    /** The same sheets serve the study's own cells and those of its grid. */
    private void cells(String prefix, List<Grid.Point> points) {
        Set<String> at = points.get(0).values().keySet();
        // A grid holds the averages over the models.
        boolean byModel = prefix.isEmpty() && !study.models().isEmpty();
        List<String> leading = Stream.concat(
                        at.stream().map(parameter -> "at_" + parameter), byModel ? Stream.of("model") : Stream.of())
                .toList();
        boolean ranks = study.loss() != null;
        Sheet losses = ranks
                ? sheet(prefix + "losses", leading, "scenario", "status", "rank", "loss", "reason")
                : sheet(prefix + "statuses", leading, "scenario", "status", "reason");
        Sheet terms =
                sheet(prefix + "contributions", leading, "scenario", "variable", "weight", "variance", "contribution");
        Sheet rules = sheet(prefix + "optimized", leading, "scenario", "parameter", "value", "binding");
        Sheet binds = sheet(prefix + "binds", leading, "scenario", "constraint", "period");
        Sheet simulated =
                sheet(prefix + "simulated", leading, "scenario", "standard_error", "constraint", "binding_share");
        Sheet variances = sheet(prefix + "variances", leading, "scenario", "variable", "variance");
        Sheet responses = sheet(prefix + "irfs", leading, "scenario", "variable", "period", "response");
        Map<@Nullable String, Map<String, Double>> weightsBySet = new HashMap<>();
        study.weightSets().forEach(set -> weightsBySet.put(set.name(), set.weights()));
        for (Grid.Point point : points) {
            for (Cell cell : point.cells()) {
                Function<Sheet, Sheet.Row> start = sheet -> {
                    Sheet.Row row = sheet.row();
                    at.forEach(parameter -> row.number(point.values().get(parameter)));
                    return contest(byModel ? row.text(cell.model()) : row, cell.weightSet(), cell.shock())
                            .text(cell.scenario());
                };
                Sheet.Row outcome = start.apply(losses).text(cell.status().label());
                (ranks ? outcome.number(cell.rank()).number(cell.loss()) : outcome).text(cell.reason());
                Map<String, Double> weights = weightsBySet.getOrDefault(cell.weightSet(), Map.of());
                cell.lossVariance().forEach((variable, variance) -> {
                    double weight = weights.getOrDefault(variable, 0.0);
                    start.apply(terms)
                            .text(variable)
                            .number(weight)
                            .number(variance)
                            .number(weight * variance);
                });
                cell.optimized()
                        .forEach((parameter, value) -> start.apply(rules)
                                .text(parameter)
                                .number(value)
                                .text(Optional.ofNullable(cell.binding().get(parameter))
                                        .map(Optimum.Constraint::label)
                                        .orElse(null)));
                cell.binds()
                        .forEach((name, periods) -> periods.forEach(
                                period -> start.apply(binds).text(name).number(period)));
                Optional.ofNullable(cell.simulated())
                        .ifPresent(found -> found.bindingShare()
                                .forEach((name, share) -> start.apply(simulated)
                                        .number(found.standardError())
                                        .text(name)
                                        .number(share)));
                cell.variance()
                        .forEach((variable, variance) ->
                                start.apply(variances).text(variable).number(variance));
                cell.irfs()
                        .forEach((variable, path) ->
                                start.apply(responses).text(variable).path(path));
            }
        }
    }

    private void grid(Grid grid) {
        cells("grid-", grid.points());
        Set<String> at = grid.points().get(0).values().keySet();
        Sheet flips = sheet(
                "flips",
                at.stream().map(parameter -> "at_" + parameter).toList(),
                "parameter",
                "from",
                "to",
                "value",
                "better_below",
                "better_above");
        for (Grid.Flip flip : grid.flips()) {
            Sheet.Row row = flips.row();
            at.forEach(parameter -> row.number(flip.at().get(parameter)));
            contest(row, flip.weightSet(), flip.shock())
                    .text(flip.parameter())
                    .number(flip.from())
                    .number(flip.to())
                    .number(flip.value())
                    .text(flip.betterBelow())
                    .text(flip.betterAbove());
        }
        Sheet boundaries = new Sheet(
                "boundaries",
                Stream.concat(
                                at.stream().map(parameter -> "at_" + parameter),
                                Stream.of("scenario", "parameter", "value", "below", "above"))
                        .toList());
        sheets.add(boundaries);
        for (Grid.Boundary boundary : grid.boundaries()) {
            Sheet.Row row = boundaries.row();
            at.forEach(parameter -> row.number(boundary.at().get(parameter)));
            row.text(boundary.scenario())
                    .text(boundary.parameter())
                    .number(boundary.value())
                    .text(boundary.below().label())
                    .text(boundary.above().label());
        }
    }

    private void draws() {
        List<String> none = List.of();
        Sheet shares = sheet(
                "robustness",
                none,
                "scenario",
                "best",
                "failed",
                "loss_p5",
                "loss_p25",
                "loss_p50",
                "loss_p75",
                "loss_p95");
        Sheet failures = sheet("failures", none, "scenario", "status", "share");
        Sheet correlations = sheet("loss-correlations", none, "scenario", "parameter", "rank_correlation");
        for (Robustness cell : comparison.robustness()) {
            Function<Sheet, Sheet.Row> start = sheet ->
                    contest(sheet.row(), cell.weightSet(), cell.shock()).text(cell.scenario());
            Sheet.Row row = start.apply(shares).number(cell.best()).number(cell.failed());
            List.of("5", "25", "50", "75", "95")
                    .forEach(percentile -> row.number(cell.lossQuantiles().get(percentile)));
            cell.failures()
                    .forEach((status, share) ->
                            start.apply(failures).text(status).number(share));
            cell.lossCorrelation()
                    .forEach((parameter, value) ->
                            start.apply(correlations).text(parameter).number(value));
        }
        Sheet orderings = sheet("orderings", none, "ordering", "share", "scenario", "rank");
        Map<Contest, Integer> counted = new HashMap<>();
        for (Ordering ordering : comparison.orderings()) {
            int number = counted.merge(new Contest(ordering.shock(), ordering.weightSet()), 1, Integer::sum);
            study.scenarios()
                    .keySet()
                    .forEach(scenario -> contest(orderings.row(), ordering.weightSet(), ordering.shock())
                            .number(number)
                            .number(ordering.share())
                            .text(scenario)
                            .number(ordering.ranks().get(scenario)));
        }
        Sheet drivers =
                sheet("drivers", none, "scenario", "outcome", "parameter", "influence", "mean_with", "mean_without");
        comparison
                .drivers()
                .forEach(driver -> contest(drivers.row(), driver.weightSet(), driver.shock())
                        .text(driver.scenario())
                        .text(driver.outcome().label())
                        .text(driver.parameter())
                        .number(driver.influence())
                        .number(driver.meanWith())
                        .number(driver.meanWithout()));
    }

    private void frontier() {
        Sheet sheet =
                new Sheet("frontier", List.of("shock", "scenario", "weight", "status", "quantity", "name", "value"));
        sheets.add(sheet);
        for (FrontierPoint point : comparison.frontier()) {
            Supplier<Sheet.Row> start = () -> sheet.row()
                    .text(point.shock())
                    .text(point.scenario())
                    .number(point.weight())
                    .text(point.status().label());
            point.variance()
                    .forEach((variable, value) ->
                            start.get().text("variance").text(variable).number(value));
            point.optimized()
                    .forEach((parameter, value) ->
                            start.get().text("coefficient").text(parameter).number(value));
            if (point.variance().isEmpty() && point.optimized().isEmpty()) {
                start.get().text(null).text(null).number(null);
            }
        }
    }

    private void acrossModels() {
        Sheet sheet = sheet("across-models", List.of(), "scenario", "rank", "average", "worst_ratio", "reason");
        comparison
                .acrossModels()
                .forEach(row -> contest(sheet.row(), row.weightSet(), row.shock())
                        .text(row.scenario())
                        .number(row.rank())
                        .number(row.average())
                        .number(row.worstRatio())
                        .text(row.reason()));
    }

    private void welfare() {
        Sheet sheet = sheet(
                "welfare",
                List.of(),
                "scenario",
                "rank",
                "conditional",
                "conditional_gain",
                "unconditional",
                "unconditional_gain",
                "conditional_from_own_steady_state",
                "conditional_gain_from_own_steady_state");
        comparison
                .welfare()
                .forEach(cell -> contest(sheet.row(), cell.weightSet(), cell.shock())
                        .text(cell.scenario())
                        .number(cell.rank())
                        .number(cell.conditional())
                        .number(cell.conditionalGain())
                        .number(cell.unconditional())
                        .number(cell.unconditionalGain())
                        .number(cell.conditionalFromOwnSteadyState())
                        .number(cell.conditionalGainFromOwnSteadyState()));
    }

    private void published() {
        Sheet sheet = sheet(
                "published",
                List.of(),
                "scenario",
                "quantity",
                "variable",
                "period",
                "published",
                "published_sign",
                "computed",
                "agrees");
        comparison
                .published()
                .forEach(figure -> contest(sheet.row(), figure.weightSet(), figure.shock())
                        .text(figure.scenario())
                        .text(figure.quantity().label())
                        .text(figure.variable())
                        .number(figure.period())
                        .number(figure.published())
                        .text(
                                figure.publishedSign() == null
                                        ? null
                                        : figure.publishedSign().label())
                        .number(figure.computed())
                        .text(figure.agrees() == null ? null : figure.agrees().toString()));
    }
}
