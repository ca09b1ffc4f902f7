package io.saddlepath.engine.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What some shocks move of a model, and some variables depend on. The rest is autoregressions, each a variable with an
 * equation that has only its present value and perhaps its lag. Either the shocks move nothing else in that equation, or
 * the variable is unwanted and enters no other. The model is block triangular in them, so its roots are theirs and the part's.
 */
final class RelevantPart {
    private static final int NONE = -1;

    /** The slots of a variable's own coefficients. The lagged one may be {@link #NONE}. */
    private record Autoregression(int current, int lagged) {
        boolean isStable(double[] values) {
            double size = Math.abs(values[current]);
            return size > Double.MIN_NORMAL && (lagged == NONE || Math.abs(values[lagged]) <= size);
        }
    }

    private final CompanionForm companion;
    private final List<Slot> slots;
    private final List<Autoregression> leftOut = new ArrayList<>();
    private final int[] keptSlots;
    /** The wanted variables' numbers in the part. */
    private final int[] observed;

    private final CombinedTerms part;

    RelevantPart(CompanionForm companion, List<Slot> slots, List<Integer> shocks, List<Integer> wanted) {
        this.companion = companion;
        this.slots = slots;
        int size = companion.variables().size();
        BitSet[] byEquation = emptySets(size);
        BitSet[] byVariable = emptySets(size);
        BitSet kept = new BitSet();
        for (int k = 0; k < slots.size(); k++) {
            Slot slot = slots.get(k);
            byEquation[slot.equation()].set(k);
            if (slot.timing() != Slot.SHOCK) {
                byVariable[slot.column()].set(k);
            }
            kept.set(k, slot.timing() != Slot.SHOCK || shocks.contains(slot.column()));
        }
        for (int before = NONE; before < leftOut.size(); ) {
            before = leftOut.size();
            for (int i = 0; i < size; i++) {
                leaveOutIfAlone(byEquation[i], kept, byEquation, byVariable);
                if (!wanted.contains(i)) {
                    leaveOutIfAlone(byVariable[i], kept, byEquation, byVariable);
                }
            }
        }
        int[] equations = new int[size];
        int[] variables = new int[size];
        for (Autoregression process : leftOut) {
            Slot current = slots.get(process.current());
            if (wanted.contains(current.column())) {
                // It keeps one coefficient, which says that it is zero.
                kept.set(process.current());
            } else {
                equations[current.equation()] = NONE;
                variables[current.column()] = NONE;
            }
        }
        renumber(equations);
        int count = renumber(variables);
        keptSlots = kept.stream().toArray();
        observed = wanted.stream().mapToInt(variable -> variables[variable]).toArray();
        List<Slot> renumbered = new ArrayList<>();
        for (int k : keptSlots) {
            Slot slot = slots.get(k);
            int column = slot.timing() == Slot.SHOCK ? shocks.indexOf(slot.column()) : variables[slot.column()];
            renumbered.add(new Slot(equations[slot.equation()], column, slot.timing()));
        }
        part = new CombinedTerms(count, shocks.size(), renumbered);
    }

    private static BitSet[] emptySets(int count) {
        BitSet[] sets = new BitSet[count];
        Arrays.setAll(sets, i -> new BitSet());
        return sets;
    }

    /** Takes out an equation and a variable, if what is kept of the given slots is an autoregression of theirs. */
    private void leaveOutIfAlone(BitSet among, BitSet kept, BitSet[] byEquation, BitSet[] byVariable) {
        among.and(kept);
        if (among.isEmpty() || among.cardinality() > 2) {
            return;
        }
        int first = among.nextSetBit(0);
        int second = among.nextSetBit(first + 1);
        Autoregression process = second == NONE || slots.get(first).timing() == 0
                ? new Autoregression(first, second)
                : new Autoregression(second, first);
        Slot current = slots.get(process.current());
        if (current.timing() == 0
                && (second == NONE
                        || slots.get(process.lagged()).equals(new Slot(current.equation(), current.column(), -1)))) {
            leftOut.add(process);
            kept.andNot(byEquation[current.equation()]);
            kept.andNot(byVariable[current.column()]);
        }
    }

    /** Numbers the places that are not {@link #NONE} in order, and gives their count. */
    private static int renumber(int[] places) {
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = places[i] == NONE ? NONE : count++;
        }
        return count;
    }

    /** From a value for each of the whole model's slots. Empty unless all that is left out is stable, and doubling proves the part unique. */
    Optional<StateSpace> responses(double[] values) {
        for (Autoregression process : leftOut) {
            if (!process.isStable(values)) {
                return Optional.empty();
            }
        }
        double[] own = new double[keptSlots.length];
        for (int k = 0; k < own.length; k++) {
            own[k] = values[keptSlots[k]];
        }
        return new FirstOrder(part.model(companion, own)).systemByDoubling(observed);
    }
}
