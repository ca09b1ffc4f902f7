package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Expected values under a pruned second-order solution (Kim, Kim, Schaumburg and Sims, 2008), as deviations from the steady state. */
public final class Means {
    private Means() {}

    /**
     * The unconditional means. They are NaN for a variable that depends, at either order, on a state with a unit root.
     *
     * @param loading the shocks are this times independent ones of unit variance, as when the system was solved
     */
    public static double[] unconditional(QuadraticSystem system, DMatrixRMaj loading) {
        StateSpace linear = system.linear();
        StationaryStates stationary = new StationaryStates(system);
        int[] kept = stationary.indices();
        DMatrixRMaj transition = Matrices.select(linear.transition(), kept, kept);
        DMatrixRMaj among = Lyapunov.of(transition, SecondMoments.BARELY_STABLE)
                .orElseThrow()
                .solve(Matrices.times(Matrices.rows(linear.impact(), kept), loading));
        DMatrixRMaj products = new DMatrixRMaj(system.inputs(), system.inputs());
        for (int k = 0; k < among.getNumElements(); k++) {
            products.set(kept[k / kept.length], kept[k % kept.length], among.get(k));
        }
        int states = linear.transition().numRows;
        Matrices.place(Matrices.timesTransposed(loading, loading), products, states, states);
        DMatrixRMaj weights = QuadraticSystem.weights(products, 1);
        DMatrixRMaj stateMeans =
                resolvent(transition, 1, Matrices.times(Matrices.rows(system.stateTerms(), kept), weights));
        double[] means = Matrices.plus(
                        Matrices.times(Matrices.columns(linear.onStates(), kept), stateMeans),
                        Matrices.times(system.variableTerms(), weights))
                .data;
        Arrays.setAll(means, i -> stationary.determine(i) ? means[i] : Double.NaN);
        return means;
    }

    /** The expected discounted sum of each variable's deviations from today on. The start is z today: the states' deviations, then the shocks. */
    public static double[] discountedSums(
            QuadraticSystem system, DMatrixRMaj loading, double discount, DMatrixRMaj start) {
        StateSpace linear = system.linear();
        int states = linear.transition().numRows;
        DMatrixRMaj todaysStates = Matrices.rows(start, Matrices.range(0, states));
        DMatrixRMaj todaysShocks = Matrices.rows(start, Matrices.range(states, system.inputs()));
        DMatrixRMaj impact = Matrices.times(linear.impact(), todaysShocks);
        DMatrixRMaj tomorrow = Matrices.plus(Matrices.times(linear.transition(), todaysStates), impact);
        DMatrixRMaj shocks = Matrices.scaled(Math.sqrt(discount / (1 - discount)), loading);
        double root = Math.sqrt(discount);
        DMatrixRMaj later = new DMatrixRMaj(system.inputs(), system.inputs());
        Matrices.place(
                Lyapunov.of(Matrices.scaled(root, linear.transition()), SecondMoments.BARELY_STABLE)
                        .orElseThrow()
                        .solve(Matrices.scaled(
                                root, Matrices.sideBySide(tomorrow, Matrices.times(linear.impact(), shocks)))),
                later,
                0,
                0);
        Matrices.place(Matrices.timesTransposed(shocks, shocks), later, states, states);
        DMatrixRMaj weights = QuadraticSystem.weights(
                Matrices.plus(later, Matrices.timesTransposed(start, start)), 1 / (1 - discount));
        DMatrixRMaj stateSums = resolvent(
                linear.transition(),
                discount,
                Matrices.plus(
                        todaysStates,
                        Matrices.scaled(
                                discount, Matrices.plus(impact, Matrices.times(system.stateTerms(), weights)))));
        DMatrixRMaj firstOrder = Matrices.plus(
                Matrices.times(linear.onStates(), stateSums), Matrices.times(linear.onShocks(), todaysShocks));
        return Matrices.plus(firstOrder, Matrices.times(system.variableTerms(), weights)).data;
    }

    /** The x of {@code x = discount * transition * x + b}. */
    private static DMatrixRMaj resolvent(DMatrixRMaj transition, double discount, DMatrixRMaj b) {
        return Lu.of(Matrices.minus(CommonOps_DDRM.identity(transition.numRows), Matrices.scaled(discount, transition)))
                .orElseThrow(() -> new ArithmeticException("A root is too near 1 for the means to be found"))
                .solve(b);
    }
}
