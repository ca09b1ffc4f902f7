package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The linearised model {@code lagged * b(t-1) + current * y(t) + led * E f(t+1) + shocks * e(t) = 0}, where b and f
 * are the backward- and forward-looking parts of y.
 *
 * @param units a column: y times this is in the model's own units
 */
public record LinearModel(
        Companion companion,
        DMatrixRMaj lagged,
        DMatrixRMaj current,
        DMatrixRMaj led,
        DMatrixRMaj shocks,
        DMatrixRMaj units) {
    /** Scales equations and variables to a common size, so that tolerances do not depend on the model's units. */
    static LinearModel equilibrated(
            Companion companion, DMatrixRMaj lagged, DMatrixRMaj current, DMatrixRMaj led, DMatrixRMaj shocks) {
        DMatrixRMaj sizes = absolute(current);
        addColumns(absolute(lagged), sizes, companion.backward());
        addColumns(absolute(led), sizes, companion.forward());
        double[] rows = Matrices.rowScales(sizes);
        double[] columns = Matrices.columnScales(rows, sizes);
        DMatrixRMaj units = Matrices.column(columns);
        return new LinearModel(
                companion,
                Matrices.rescaled(rows, lagged, Matrices.rows(units, companion.backward()).data),
                Matrices.rescaled(rows, current, columns),
                Matrices.rescaled(rows, led, Matrices.rows(units, companion.forward()).data),
                Matrices.rescaled(rows, shocks, null),
                units);
    }

    int[] backward() {
        return companion.backward();
    }

    int[] forward() {
        return companion.forward();
    }

    /** The coefficients on y(t) once expectations follow {@code f(t+1) = rule * b(t)}. */
    DMatrixRMaj currentGiven(DMatrixRMaj rule) {
        DMatrixRMaj sum = current.copy();
        addColumns(Matrices.times(led, rule), sum, backward());
        return sum;
    }

    /** The coefficients on y(t) along a path that grows by the given factor. Singular if that factor is a root. */
    DMatrixRMaj atGrowth(double factor) {
        DMatrixRMaj sum = current.copy();
        addColumns(Matrices.scaled(1 / factor, lagged), sum, backward());
        addColumns(Matrices.scaled(factor, led), sum, forward());
        return sum;
    }

    private static DMatrixRMaj absolute(DMatrixRMaj a) {
        DMatrixRMaj result = a.copy();
        CommonOps_DDRM.abs(result);
        return result;
    }

    private static void addColumns(DMatrixRMaj part, DMatrixRMaj into, int[] columns) {
        for (int i = 0; i < part.numRows; i++) {
            for (int j = 0; j < columns.length; j++) {
                into.data[i * into.numCols + columns[j]] += part.unsafe_get(i, j);
            }
        }
    }
}
