package io.saddlepath.engine.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model without the processes that some of its shocks cannot move. Such a process is a variable with an equation in itself, its own
 * lag, the other shocks and other such processes. The model is block triangular in them, so its roots are theirs and the rest's.
 */
final class ShockedPart {
    /** The slots of a process's own coefficients. */
    private record Autoregression(int current, int lagged) {}

    private final CompanionForm companion;
    private final List<Autoregression> processes = new ArrayList<>();
    private final int[] kept;
    private final CombinedTerms rest;

    ShockedPart(CompanionForm companion, List<Slot> slots, List<Integer> shocks) {
        this.companion = companion;
        Map<Integer, List<Integer>> byEquation = IntStream.range(0, slots.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> slots.get(k).equation(), TreeMap::new, Collectors.toList()));
        // Each still variable keeps one coefficient, which says that it is zero.
        Map<Integer, Integer> still = new HashMap<>();
        IntPredicate moves = k -> slots.get(k).timing() == Slot.SHOCK
                ? shocks.contains(slots.get(k).column())
                : !still.containsKey(slots.get(k).column());
        for (int before = -1; before < still.size(); ) {
            before = still.size();
            for (List<Integer> equation : byEquation.values()) {
                List<Integer> own = equation.stream()
                        .filter(moves::test)
                        .sorted(Comparator.comparing(k -> -slots.get(k).timing()))
                        .toList();
                if (!own.isEmpty() && own.size() <= 2 && slots.get(own.get(0)).timing() == 0) {
                    Slot current = slots.get(own.get(0));
                    if (own.size() == 1) {
                        still.put(current.column(), own.get(0));
                    } else if (slots.get(own.get(1)).equals(new Slot(current.equation(), current.column(), -1))) {
                        still.put(current.column(), own.get(0));
                        processes.add(new Autoregression(own.get(0), own.get(1)));
                    }
                }
            }
        }
        Set<Integer> defining = new HashSet<>(still.values());
        kept = IntStream.range(0, slots.size())
                .filter(moves.or(defining::contains))
                .toArray();
        rest = new CombinedTerms(
                companion.variables().size(),
                shocks.size(),
                Arrays.stream(kept)
                        .mapToObj(slots::get)
                        .map(slot -> slot.timing() == Slot.SHOCK
                                ? new Slot(slot.equation(), shocks.indexOf(slot.column()), Slot.SHOCK)
                                : slot)
                        .toList());
    }

    /** From a value for each of the whole model's slots. Empty unless every process is stable and doubling proves the rest unique. */
    Optional<StateSpace> responses(double[] values) {
        for (Autoregression process : processes) {
            if (!(Math.abs(values[process.lagged()]) <= Math.abs(values[process.current()]))) {
                return Optional.empty();
            }
        }
        double[] own = new double[kept.length];
        for (int k = 0; k < own.length; k++) {
            own[k] = values[kept[k]];
        }
        return new FirstOrder(rest.model(companion, own)).byDoubling().map(DecisionRule::system);
    }
}
