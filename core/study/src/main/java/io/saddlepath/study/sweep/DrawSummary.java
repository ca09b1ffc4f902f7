package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Driver;
import io.saddlepath.contracts.study.Ordering;
import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.engine.estimation.Marginal;
import io.saddlepath.study.ranking.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the draws of a study say about its rankings. */
public final class DrawSummary {
    private static final int MOST_ORDERINGS = 1000;
    private static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

    private final int count;
    private final Map<String, Sensitivity> parameters = new LinkedHashMap<>();
    private final List<Robustness> robustness = new ArrayList<>();
    private final List<Ordering> orderings = new ArrayList<>();
    private final List<Driver> drivers = new ArrayList<>();

    /** A sweep's losses, and the number of its first draw. */
    public record Chunk(int from, List<SweepResult.Losses> cells) {}

    /** Summarises the contests of the given cells, which are the study's at its own calibration. */
    public DrawSummary(Draws draws, List<Cell> cells, List<Chunk> chunks) {
        count = draws.count();
        ParameterDraws calibrations = new ParameterDraws(draws);
        draws.parameters().forEach((name, distribution) -> {
            if (!(distribution instanceof Distribution.Same)) {
                parameters.put(
                        name,
                        new Sensitivity(IntStream.range(0, count)
                                .mapToDouble(i -> calibrations.value(name, i))
                                .toArray()));
            }
        });
        cells.stream()
                .collect(Collectors.groupingBy(
                        Cell::contest, LinkedHashMap::new, Collectors.mapping(Cell::scenario, Collectors.toList())))
                .forEach((contest, scenarios) -> summarise(contest, scenarios, chunks));
    }

    public List<Robustness> robustness() {
        return robustness;
    }

    public List<Ordering> orderings() {
        return orderings;
    }

    public List<Driver> drivers() {
        return drivers;
    }

    /** One scenario's loss in every draw, NaN where it has none. */
    private final class Entrant {
        private final String scenario;
        private final double[] losses = new double[count];
        private final Map<String, Integer> failures = new TreeMap<>();
        private final BitSet best = new BitSet();
        private double wins;

        Entrant(String scenario, Contest contest, List<Chunk> chunks) {
            this.scenario = scenario;
            Arrays.fill(losses, Double.NaN);
            for (Chunk chunk : chunks) {
                for (SweepResult.Losses cell : chunk.cells()) {
                    if (cell.scenario().equals(scenario)
                            && contest.equals(new Contest(cell.shock(), cell.weightSet()))) {
                        for (int i = 0; i < cell.losses().size(); i++) {
                            losses[chunk.from() + i] =
                                    Objects.requireNonNullElse(cell.losses().get(i), Double.NaN);
                        }
                        cell.failures().forEach((status, number) -> failures.merge(status, number, Integer::sum));
                    }
                }
            }
        }
    }

    private void summarise(Contest contest, List<String> scenarios, List<Chunk> chunks) {
        List<Entrant> entrants = scenarios.stream()
                .map(scenario -> new Entrant(scenario, contest, chunks))
                .toList();
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        for (int draw = 0; draw < count; draw++) {
            counts.merge(rank(entrants, draw), 1, Integer::sum);
        }
        counts.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Integer>comparingByValue().reversed())
                .limit(MOST_ORDERINGS)
                .forEach(ordering -> {
                    List<Integer> ranks = ordering.getKey();
                    Map<String, Integer> named = new LinkedHashMap<>();
                    IntStream.range(0, ranks.size())
                            .boxed()
                            .filter(k -> ranks.get(k) > 0)
                            .sorted(Comparator.comparing(ranks::get))
                            .forEach(k -> named.put(scenarios.get(k), ranks.get(k)));
                    orderings.add(new Ordering(
                            contest.shock(), contest.weightSet(), named, (double) ordering.getValue() / count));
                });
        List<Driver> found = new ArrayList<>();
        for (Entrant entrant : entrants) {
            robustness.add(robustness(contest, entrant));
            BitSet failed = new BitSet();
            IntStream.range(0, count)
                    .filter(draw -> Double.isNaN(entrant.losses[draw]))
                    .forEach(failed::set);
            found.addAll(drivers(contest, entrant.scenario, Driver.Outcome.BEST, entrant.best));
            found.addAll(drivers(contest, entrant.scenario, Driver.Outcome.FAILED, failed));
        }
        found.sort(Comparator.comparingDouble(Driver::influence).reversed());
        drivers.addAll(found);
    }

    /** The ranks in one draw, 0 for a scenario with no loss. The winners are credited. */
    private static List<Integer> rank(List<Entrant> entrants, int draw) {
        double[] losses = new double[entrants.size()];
        Arrays.setAll(losses, k -> entrants.get(k).losses[draw]);
        List<Integer> ranks = new ArrayList<>();
        for (double loss : losses) {
            ranks.add(Double.isNaN(loss) ? 0 : Cells.rank(loss, losses));
        }
        for (int k = 0; k < losses.length; k++) {
            if (ranks.get(k) == 1) {
                entrants.get(k).best.set(draw);
                entrants.get(k).wins += 1.0 / Collections.frequency(ranks, 1);
            }
        }
        return ranks;
    }

    private Robustness robustness(Contest contest, Entrant entrant) {
        double[] sorted =
                Arrays.stream(entrant.losses).filter(Double::isFinite).sorted().toArray();
        Map<String, Double> failures = new LinkedHashMap<>();
        entrant.failures.forEach((status, number) -> failures.put(status, (double) number / count));
        Map<String, Double> quantiles = new LinkedHashMap<>();
        for (int percentile : sorted.length == 0 ? List.<Integer>of() : PERCENTILES) {
            quantiles.put(Integer.toString(percentile), Marginal.quantile(sorted, percentile / 100.0));
        }
        Map<String, Double> correlations = new LinkedHashMap<>();
        if (sorted.length > 2 && Cells.isLower(sorted[0], sorted[sorted.length - 1])) {
            Sensitivity loss = new Sensitivity(entrant.losses);
            parameters.forEach((name, parameter) ->
                    parameter.rankCorrelation(loss).ifPresent(value -> correlations.put(name, value)));
        }
        return new Robustness(
                entrant.scenario,
                contest.shock(),
                contest.weightSet(),
                entrant.wins / count,
                (double) (count - sorted.length) / count,
                failures,
                quantiles,
                correlations);
    }

    private List<Driver> drivers(Contest contest, String scenario, Driver.Outcome outcome, BitSet draws) {
        List<Driver> found = new ArrayList<>();
        parameters.forEach((name, parameter) -> parameter
                .significantDistance(draws)
                .ifPresent(distance -> found.add(new Driver(
                        scenario,
                        contest.shock(),
                        contest.weightSet(),
                        outcome,
                        name,
                        distance,
                        parameter.mean(draws, true),
                        parameter.mean(draws, false)))));
        return found;
    }
}
