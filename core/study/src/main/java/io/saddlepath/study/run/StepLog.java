package io.saddlepath.study.run;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.modfile.syntax.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps of a run. Where MATLAB code steers it, each says which parameters have changed. */
final class StepLog {
    /** Beyond this many numbers, a loop's steps would fill the memory. */
    private static final long MOST_NUMBERS = 20_000_000;

    private final List<Declaration> parameters;
    private final List<Step> steps = new ArrayList<>();
    private double @Nullable [] before;
    private long numbers;
    private int dropped;

    StepLog(List<Declaration> parameters) {
        this.parameters = parameters;
    }

    void add(Step step) {
        steps.add(step);
    }

    /** The first step has none before it, so it lists the parameters that code has set. */
    void add(Step step, double[] values, Set<String> setByCode) {
        Map<String, Double> changed = new LinkedHashMap<>();
        for (Declaration parameter : parameters) {
            int i = parameter.symbol().index();
            if (Double.isFinite(values[i])
                    && (before == null ? setByCode.contains(parameter.name()) : values[i] != before[i])) {
                changed.put(parameter.name(), values[i]);
            }
        }
        before = values;
        numbers += size(step);
        if (numbers > MOST_NUMBERS && !steps.isEmpty()) {
            dropped++;
        } else {
            steps.add(step.withParameters(changed));
        }
    }

    private static long size(Step step) {
        if (step instanceof Step.StochasticSimulation simulation) {
            Solution solution = simulation.solution();
            long reported = simulation.moments().mean().size();
            return 500
                    + 4 * reported * reported
                    + 2L
                            * solution.variables().size()
                            * solution.states().size()
                            * (solution.secondOrder() == null
                                    ? 1
                                    : solution.states().size())
                    + reported
                            * solution.shocks().size()
                            * simulation.analysis().horizon()
                    + simulation.paths().values().stream().mapToLong(List::size).sum();
        }
        return 500
                + (step instanceof Step.Foresight path
                        ? (long) path.periods() * path.paths().size()
                        : 0);
    }

    List<Step> steps() {
        return steps;
    }

    Optional<String> notice() {
        return Optional.of("the last " + dropped
                        + " commands were carried out, but the report does not list their results (the limit is "
                        + MOST_NUMBERS + " numbers)")
                .filter(text -> dropped > 0);
    }
}
