package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Rows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Solves for the Newton step of all periods by the frontal method, in time and memory linear in the
 * horizon.
 *
 * <p>Equations enter one period at a time. An unknown is eliminated as soon as the last equation that reads it is in,
 * with the largest pivot in any waiting equation. Pivots thus cross periods, so a model is solved even where a single
 * period's block is singular. Each variable has a ring of columns, one for each date from its longest lag to its longest
 * lead, so long leads and lags need no added variables.
 */
final class FrontalElimination {
    private static final int FIRST_PERIODS = 6;
    private static final int REORDER_EVERY = 32;

    /** The equations leave this variable open in this period. */
    static final class Singular extends Exception {
        private static final long serialVersionUID = 1L;

        final int variable;
        final int period;

        Singular(int variable, int period) {
            super(null, null, false, false);
            this.variable = variable;
            this.period = period;
        }
    }

    private final Incidence incidence;
    private final int[] lags;

    /** Where each variable's ring starts; last, the column of the right-hand side. */
    private final int[] starts;

    /** Static variables come first, as they cause the least fill. */
    private final int[] order;

    FrontalElimination(Incidence incidence) {
        this.incidence = incidence;
        lags = incidence.lags;
        int[] leads = incidence.leads;
        int n = incidence.variables();
        starts = new int[n + 1];
        for (int i = 0; i < n; i++) {
            starts[i + 1] = starts[i] + lags[i] + 1 + leads[i];
        }
        order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> lags[i]).thenComparingInt(i -> leads[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The step that takes the linearised residuals to zero, with a row for each variable. */
    double[][] step(StackedSystem.Slopes slopes, double[][] residuals) throws Singular {
        int periods = slopes.course().periods();
        int last = periods + Arrays.stream(lags).max().orElse(0);
        Front front = new Front(order.length + Arrays.stream(lags).sum(), incidence.width());
        Front.Taken[] taken = new Front.Taken[last + 1];
        int[][] ends = new int[last + 1][];
        int[][] orders = new int[last + 1][];
        orders[0] = order;
        for (int t = 1; t <= last; t++) {
            Cancellation.check();
            if (t <= periods) {
                enter(front, t, slopes, residuals);
            }
            // The pattern soon repeats, so the order is worked out in the first periods and then only now and again.
            boolean reorders = t <= FIRST_PERIODS || t % REORDER_EVERY == 0;
            orders[t] = reorders ? orders[t - 1].clone() : orders[t - 1];
            ends[t] = eliminate(front, orders[t], reorders, t, periods);
            taken[t] = front.taken();
        }
        double[][] step = Rows.zeros(order.length, periods);
        double[] known = new double[incidence.width()];
        for (int t = last; t >= 1; t--) {
            substituteBack(taken[t], orders[t], ends[t], t, known, step);
        }
        return step;
    }

    private void enter(Front front, int period, StackedSystem.Slopes slopes, double[][] residuals) {
        int[] rows = new int[residuals.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = front.addRow(-residuals[i][period - 1] / slopes.sizes()[i][period - 1]);
        }
        for (int k = 0; k < incidence.partials.length; k++) {
            int date = period + incidence.dateOf[k];
            int equation = incidence.equationOf[k];
            double derivative = slopes.derivatives()[incidence.partials[k]][period - 1];
            if (date >= 1 && date <= slopes.course().periods() && derivative != 0) {
                front.set(
                        rows[equation],
                        column(incidence.variableOf[k], date),
                        derivative / slopes.sizes()[equation][period - 1]);
            }
        }
    }

    /** Eliminates what no later equation reads. Pivot row i lies between elements i and i + 1 of the result. */
    private int[] eliminate(Front front, int[] order, boolean reorders, int t, int periods) throws Singular {
        int[] ends = new int[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            if (reorders) {
                bringSparsestForward(front, order, i, t);
            }
            int period = t - lags[order[i]];
            ends[i + 1] = period >= 1 && period <= periods ? front.eliminate(column(order[i], period)) : ends[i];
            if (ends[i + 1] < 0) {
                throw new Singular(order[i], period);
            }
        }
        return ends;
    }

    /** The unknown that the fewest equations hold causes the least fill. */
    private void bringSparsestForward(Front front, int[] order, int place, int t) {
        int best = place;
        int fewest = Integer.MAX_VALUE;
        for (int i = place; i < order.length && fewest > 1; i++) {
            int count = t > lags[order[i]] ? front.count(column(order[i], t - lags[order[i]])) : Integer.MAX_VALUE;
            if (count < fewest) {
                fewest = count;
                best = i;
            }
        }
        int variable = order[best];
        order[best] = order[place];
        order[place] = variable;
    }

    /** In reverse, each column holds again the unknown that it held when the pivot was taken. */
    private void substituteBack(Front.Taken taken, int[] order, int[] ends, int t, double[] known, double[][] step) {
        for (int i = order.length - 1; i >= 0; i--) {
            if (ends[i + 1] > ends[i]) {
                int period = t - lags[order[i]];
                step[order[i]][period - 1] = taken.solve(ends[i], ends[i + 1], known);
                known[column(order[i], period)] = step[order[i]][period - 1];
            }
        }
    }

    private int column(int variable, int period) {
        return starts[variable] + period % (starts[variable + 1] - starts[variable]);
    }
}
