package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The same model with fewer leads and lags. Where some variables are led in fewer equations than there are of them, each
 * of those equations gets one new variable for its sum of them, and leads only that; likewise for lags. The model loses
 * only roots at infinity and at zero, and doubling costs the cube of what is left.
 */
final class CombinedTerms {
    private final int given;
    private final Columns columns;
    private int size;

    CombinedTerms(int variables, int shocks, List<Slot> slots) {
        given = slots.size();
        size = variables;
        List<Slot> combined = new ArrayList<>(slots);
        combine(combined, -1);
        combine(combined, 1);
        columns = new Columns(size, shocks, combined);
    }

    private void combine(List<Slot> slots, int timing) {
        int[][] equationsOf = new int[size][0];
        for (Slot slot : slots) {
            if (slot.timing() == timing) {
                int[] known = equationsOf[slot.column()];
                equationsOf[slot.column()] = Arrays.copyOf(known, known.length + 1);
                equationsOf[slot.column()][known.length] = slot.equation();
            }
        }
        Matching matching = new Matching(equationsOf, size);
        Map<Integer, Integer> sums = new HashMap<>();
        for (int k = 0; k < given; k++) {
            Slot slot = slots.get(k);
            if (slot.timing() == timing && matching.isCrowded(slot.column())) {
                int sum = sums.computeIfAbsent(slot.equation(), equation -> {
                    slots.add(new Slot(equation, size, timing));
                    slots.add(new Slot(size, size, 0));
                    return size++;
                });
                slots.set(k, new Slot(sum, slot.column(), 0));
            }
        }
    }

    /** From a value for each of the slots that were given. */
    LinearModel model(CompanionForm companion, double[] values) {
        double[] all = Arrays.copyOf(values, columns.slots());
        for (int k = given; k < all.length; k += 2) {
            all[k] = 1;
            all[k + 1] = -1;
        }
        return new LinearModel(companion, columns, columns.matrix(all));
    }
}
