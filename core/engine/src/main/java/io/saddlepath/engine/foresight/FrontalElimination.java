package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    /** A difference that is this small beside its terms is rounding. Left in, it could pass for a pivot. */
    private static final double CANCELLED = 1e-14;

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

    /** The unknown is {@code constant} less the coefficients times the unknowns in the columns. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pivot(int variable, int period, double constant, int[] columns, double[] coefficients) {}

    private final List<EquationSet.Partial> partials;
    private final int[] lags;
    private final int[] leads;

    /** Where each variable's ring starts; last, the column of the right-hand side. */
    private final int[] starts;

    /** Static variables come first, as they cause the least fill. */
    private final int[] order;

    FrontalElimination(DatedEquations dated) {
        int n = dated.model().layout().variables();
        partials = dated.equations().partials();
        lags = IntStream.range(0, n)
                .map(i -> dated.lag(Input.Kind.ENDOGENOUS, i))
                .toArray();
        leads = IntStream.range(0, n)
                .map(i -> dated.lead(Input.Kind.ENDOGENOUS, i))
                .toArray();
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

    /** How many unknowns an equation can hold at once. */
    int width() {
        return starts[order.length];
    }

    boolean looksAhead(int variable) {
        return leads[variable] > 0;
    }

    /** The step that takes the linearised residuals to zero. */
    double[][] step(StackedSystem.Slopes slopes, double[][] residuals) throws Singular {
        int periods = residuals.length;
        int last = periods + Arrays.stream(lags).max().orElse(0);
        List<double[]> front = new ArrayList<>();
        List<Pivot> pivots = new ArrayList<>();
        int[] scratch = new int[width()];
        for (int t = 1; t <= last; t++) {
            Cancellation.check();
            if (t <= periods) {
                front.addAll(equations(t, slopes, residuals));
            }
            for (int variable : order) {
                int period = t - lags[variable];
                if (period >= 1 && period <= periods) {
                    pivots.add(eliminate(front, variable, period, scratch));
                }
            }
        }
        return substituteBack(pivots, periods);
    }

    private List<double[]> equations(int period, StackedSystem.Slopes slopes, double[][] residuals) {
        double[] sizes = slopes.sizes()[period - 1];
        double[][] rows = new double[sizes.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[width() + 1];
            rows[i][width()] = -residuals[period - 1][i] / sizes[i];
        }
        for (int k = 0; k < partials.size(); k++) {
            Input input = partials.get(k).input();
            int date = period + input.lead();
            if (input.kind() == Input.Kind.ENDOGENOUS && date >= 1 && date <= residuals.length) {
                int i = partials.get(k).equation();
                rows[i][column(input.index(), date)] = slopes.derivatives()[period - 1][k] / sizes[i];
            }
        }
        return Arrays.asList(rows);
    }

    private Pivot eliminate(List<double[]> front, int variable, int period, int[] scratch) throws Singular {
        int column = column(variable, period);
        int best = 0;
        for (int i = 1; i < front.size(); i++) {
            best = Math.abs(front.get(i)[column]) > Math.abs(front.get(best)[column]) ? i : best;
        }
        double[] chosen = front.remove(best);
        double pivot = chosen[column];
        if (pivot == 0 || !Double.isFinite(pivot)) {
            throw new Singular(variable, period);
        }
        int count = 0;
        for (int j = 0; j < scratch.length; j++) {
            if (chosen[j] != 0 && j != column) {
                scratch[count++] = j;
            }
        }
        int[] columns = Arrays.copyOf(scratch, count);
        double[] coefficients = new double[count];
        for (int k = 0; k < count; k++) {
            coefficients[k] = chosen[columns[k]] / pivot;
        }
        double constant = chosen[width()] / pivot;
        for (double[] row : front) {
            double factor = row[column];
            if (factor != 0) {
                row[column] = 0;
                row[width()] -= factor * constant;
                for (int k = 0; k < count; k++) {
                    double before = row[columns[k]];
                    double after = before - factor * coefficients[k];
                    row[columns[k]] = Math.abs(after) < CANCELLED * Math.abs(before) ? 0 : after;
                }
            }
        }
        return new Pivot(variable, period, constant, columns, coefficients);
    }

    /** In reverse, each column holds again the unknown that it held when the pivot was taken. */
    private double[][] substituteBack(List<Pivot> pivots, int periods) {
        double[][] step = new double[periods][order.length];
        double[] known = new double[width()];
        for (int p = pivots.size() - 1; p >= 0; p--) {
            Pivot pivot = pivots.get(p);
            double value = pivot.constant();
            for (int k = 0; k < pivot.columns().length; k++) {
                value -= pivot.coefficients()[k] * known[pivot.columns()[k]];
            }
            known[column(pivot.variable(), pivot.period())] = value;
            step[pivot.period() - 1][pivot.variable()] = value;
        }
        return step;
    }

    private int column(int variable, int period) {
        return starts[variable] + period % (starts[variable + 1] - starts[variable]);
    }
}
