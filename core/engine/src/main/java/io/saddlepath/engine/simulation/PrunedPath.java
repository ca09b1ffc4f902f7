package io.saddlepath.engine.simulation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Tensors;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * One path of a solution of any order, period by period, in deviations from the steady state. The states are kept by order,
 * and each term takes only the orders that make up its own (Andreasen, Fernandez-Villaverde and Rubio-Ramirez, 2018), so
 * no path explodes.
 */
public final class PrunedPath {
    private final int states;
    private final int inputs;

    /** The rows of the states, and then those of the variables. */
    private final double[][] linear;

    private final double @Nullable [][] quadratic;
    private final double @Nullable [][] cubic;
    private double[] first;
    private double[] second;
    private double[] third;

    public PrunedPath(StateSpace system, @Nullable QuadraticSystem quadratic, @Nullable CubicSystem cubic) {
        states = system.transition().numRows;
        inputs = states + system.shockCount();
        linear = stacked(
                Rows.of(Matrices.sideBySide(system.transition(), system.impact())),
                Rows.of(Matrices.sideBySide(system.onStates(), system.onShocks())));
        this.quadratic =
                quadratic == null ? null : stacked(Rows.of(quadratic.stateTerms()), Rows.of(quadratic.variableTerms()));
        int[] all = Matrices.range(0, inputs);
        this.cubic = cubic == null
                ? null
                : stacked(
                        CubicSystem.packed(cubic.stateTerms(), inputs, all),
                        CubicSystem.packed(cubic.variableTerms(), inputs, all));
        first = new double[inputs];
        second = first;
        third = first;
    }

    private static double[][] stacked(double[][] above, double[][] below) {
        return Stream.of(above, below).flatMap(Arrays::stream).toArray(double[][]::new);
    }

    /** The path from the given deviations of the states: a row per variable, a column per period. */
    public DMatrixRMaj from(double[] start, int periods, IntFunction<double[]> shocksAt) {
        first = Arrays.copyOf(start, inputs);
        second = new double[inputs];
        third = second;
        return follow(periods, shocksAt);
    }

    /** The path with these innovations in its first period less the path without, from where the states come to rest under risk. */
    public DMatrixRMaj response(double[] sizes, int periods) {
        double[] none = new double[sizes.length];
        double[] rest = restingPoint();
        first = new double[inputs];
        second = rest;
        third = new double[inputs];
        DMatrixRMaj with = follow(periods, period -> period == 0 ? sizes : none);
        if (quadratic == null) {
            return with;
        }
        first = new double[inputs];
        second = rest;
        third = new double[inputs];
        return Matrices.minus(with, follow(periods, period -> none));
    }

    /** It matters only at third order. Under a unit root there is none, and the steady state stands in. */
    private double[] restingPoint() {
        if (cubic == null || quadratic == null) {
            return new double[inputs];
        }
        DMatrixRMaj risk = Rows.matrix(Arrays.copyOf(quadratic, states), inputs * inputs, inputs * inputs + 1);
        return Arrays.copyOf(
                Lu.of(Matrices.minus(
                                CommonOps_DDRM.identity(states), Rows.matrix(Arrays.copyOf(linear, states), 0, states)))
                        .map(lu -> lu.solve(risk).data)
                        .orElse(new double[0]),
                inputs);
    }

    private DMatrixRMaj follow(int periods, IntFunction<double[]> shocksAt) {
        DMatrixRMaj path = new DMatrixRMaj(linear.length - states, periods);
        for (int period = 0; period < periods; period++) {
            Cancellation.check();
            double[] z = first;
            System.arraycopy(shocksAt.apply(period), 0, z, states, inputs - states);
            double[] one = times(linear, z);
            double[] two = new double[linear.length];
            double[] three = new double[linear.length];
            if (quadratic != null) {
                two = sum(times(linear, second), times(quadratic, products(z, z, 1, 1)));
            }
            if (quadratic != null && cubic != null) {
                double[] monomials = Tensors.monomials(z);
                double[] weights = Arrays.copyOf(monomials, monomials.length + inputs);
                System.arraycopy(z, 0, weights, monomials.length, inputs);
                three = sum(
                        sum(times(linear, third), times(quadratic, products(z, second, 2, 0))), times(cubic, weights));
            }
            for (int i = states; i < one.length; i++) {
                path.unsafe_set(i - states, period, one[i] + two[i] + three[i]);
            }
            first = statesOf(one);
            second = statesOf(two);
            third = statesOf(three);
        }
        return path;
    }

    private double[] statesOf(double[] all) {
        double[] z = new double[inputs];
        System.arraycopy(all, 0, z, 0, states);
        return z;
    }

    private double[] products(double[] a, double[] b, double factor, double risk) {
        double[] weights = new double[inputs * inputs + 1];
        Tensors.addOuter(weights, factor, a, b);
        weights[inputs * inputs] = risk;
        return weights;
    }

    private static double[] times(double[][] rows, double[] vector) {
        double[] product = new double[rows.length];
        Arrays.setAll(product, i -> Rows.dot(rows[i], vector));
        return product;
    }

    private static double[] sum(double[] a, double[] b) {
        Rows.add(a, 1, b, 0);
        return a;
    }
}
