package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Sparse;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The linearised model {@code current * y(t) + lagged * b(t-1) + led * E f(t+1) + shocks * e(t) = 0}, where b and f
 * are the backward- and forward-looking parts of y. The four matrices stand side by side, in that order.
 *
 * <p>Equations and variables are scaled to a common size, so that tolerances do not depend on the model's units.
 */
public final class LinearModel {
    private final CompanionForm companion;
    private final Columns layout;
    private final Sparse coefficients;
    /** What each variable is multiplied by to be in the model's own units. */
    private final double[] units;

    /** Scales the coefficients in place. */
    LinearModel(CompanionForm companion, Columns layout, Sparse coefficients) {
        this.layout = layout;
        this.companion = companion;
        this.coefficients = coefficients;
        units = new double[coefficients.height()];
        int[] variableOf = layout.variableOfColumn();
        int[][] pattern = coefficients.pattern();
        for (int i = 0; i < pattern.length; i++) {
            scaleEquation(coefficients.values(i), pattern[i], variableOf, units);
        }
        for (int j = 0; j < units.length; j++) {
            units[j] = Matrices.scaleFor(units[j]);
        }
        for (int i = 0; i < pattern.length; i++) {
            scaleVariables(coefficients.values(i), pattern[i], variableOf, units);
        }
    }

    /** Also raises each variable's size to that of its scaled coefficient here. */
    private static void scaleEquation(double[] values, int[] columns, int[] variableOf, double[] sizes) {
        double largest = 0;
        int count = 0;
        for (; count < columns.length && columns[count] < variableOf.length; count++) {
            double size = Math.abs(values[count]);
            largest = size > largest ? size : largest;
        }
        Rows.scale(values, Matrices.scaleFor(largest));
        for (int k = 0; k < count; k++) {
            int variable = variableOf[columns[k]];
            double size = Math.abs(values[k]);
            sizes[variable] = size > sizes[variable] ? size : sizes[variable];
        }
    }

    private static void scaleVariables(double[] values, int[] columns, int[] variableOf, double[] units) {
        for (int k = 0; k < columns.length && columns[k] < variableOf.length; k++) {
            values[k] *= units[variableOf[columns[k]]];
        }
    }

    CompanionForm companion() {
        return companion;
    }

    Columns columns() {
        return layout;
    }

    Sparse coefficients() {
        return coefficients;
    }

    int size() {
        return units.length;
    }

    int[] backward() {
        return layout.backward();
    }

    int[] forward() {
        return layout.forward();
    }

    int shockCount() {
        return coefficients.width() - firstShock();
    }

    private int firstLed() {
        return size() + backward().length;
    }

    private int firstShock() {
        return firstLed() + forward().length;
    }

    DMatrixRMaj current() {
        return part(0, size());
    }

    DMatrixRMaj lagged() {
        return part(size(), firstLed());
    }

    DMatrixRMaj led() {
        return part(firstLed(), firstShock());
    }

    DMatrixRMaj shocks() {
        return part(firstShock(), coefficients.width());
    }

    private DMatrixRMaj part(int from, int to) {
        return Rows.matrix(coefficients.dense(from, to), 0, to - from);
    }

    /** The coefficients on y(t) once expectations follow {@code f(t+1) = rule * b(t)}. */
    DMatrixRMaj currentGiven(DMatrixRMaj rule) {
        DMatrixRMaj sum = current();
        Matrices.addColumns(Matrices.times(led(), rule), sum, backward());
        return sum;
    }

    /** The coefficients on y(t) along a path that grows by the given factor. Singular if that factor is a root. */
    DMatrixRMaj atGrowth(double factor) {
        DMatrixRMaj sum = current();
        Matrices.addColumns(Matrices.scaled(1 / factor, lagged()), sum, backward());
        Matrices.addColumns(Matrices.scaled(factor, led()), sum, forward());
        return sum;
    }

    /**
     * How far a rule is from solving the model, relative to the size of its terms.
     *
     * @param rule each variable's coefficients on b(t-1) and then on e(t)
     */
    double residual(double[][] rule) {
        int states = backward().length;
        int width = states + shockCount();
        double[][] nextStates = Rows.select(rule, backward());
        double[][] expected = Rows.times(Rows.select(rule, forward()), nextStates, width);
        double[] error = new double[width];
        double worst = 0;
        for (int i = 0; i < size(); i++) {
            Arrays.fill(error, 0);
            int[] columns = coefficients.pattern()[i];
            for (int k = 0; k < columns.length && columns[k] < firstShock(); k++) {
                double coefficient = coefficients.values(i)[k];
                if (columns[k] >= size() && columns[k] < firstLed()) {
                    error[columns[k] - size()] += coefficient;
                } else {
                    Rows.add(
                            error,
                            coefficient,
                            columns[k] < size() ? rule[columns[k]] : expected[columns[k] - firstLed()],
                            0);
                }
            }
            worst = Math.max(worst, Rows.magnitude(error, 0, states));
        }
        return worst / Math.max(1, Math.max(Rows.norm(rule, 0, states), Rows.norm(expected, 0, states)));
    }

    /** A rule laid out as for {@link #residual}, as the system of the given variables in the model's own units. */
    StateSpace system(double[][] rule, int[] variables) {
        int[] backward = backward();
        double[] perState = new double[backward.length];
        Arrays.setAll(perState, k -> 1 / units[backward[k]]);
        double[] perShock = new double[shockCount()];
        Arrays.fill(perShock, 1);
        return new StateSpace(
                unscaled(rule, backward, 0, perState),
                unscaled(rule, backward, backward.length, perShock),
                unscaled(rule, variables, 0, perState),
                unscaled(rule, variables, backward.length, perShock));
    }

    private DMatrixRMaj unscaled(double[][] rule, int[] variables, int from, double[] perColumn) {
        DMatrixRMaj part = new DMatrixRMaj(variables.length, perColumn.length);
        for (int i = 0; i < variables.length; i++) {
            unscale(part.data, i * perColumn.length, units[variables[i]], rule[variables[i]], from, perColumn);
        }
        return part;
    }

    private static void unscale(double[] target, int at, double unit, double[] row, int from, double[] perColumn) {
        for (int j = 0; j < perColumn.length; j++) {
            // Adding zero turns -0.0 into 0.0.
            target[at + j] = unit * row[from + j] * perColumn[j] + 0.0;
        }
    }
}
