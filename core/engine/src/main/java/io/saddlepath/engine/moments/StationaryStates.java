package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The states of a second-order solution that have no unit root, and depend at neither order on one that has. */
final class StationaryStates {
    private static final double ROUNDING = 1e-10;

    private final QuadraticSystem system;
    private final int[] stationary;
    private final int[] others;

    StationaryStates(QuadraticSystem system) {
        this.system = system;
        stationary = find(system);
        others = IntStream.range(0, system.linear().transition().numRows)
                .filter(j -> Arrays.binarySearch(stationary, j) < 0)
                .toArray();
    }

    int[] indices() {
        return stationary.clone();
    }

    /** Whether a variable depends on these states and the shocks alone. */
    boolean determine(int variable) {
        return !dependsOn(
                others,
                system.inputs(),
                Matrices.rows(system.linear().onStates(), variable),
                Matrices.rows(system.variableTerms(), variable));
    }

    private static int[] find(QuadraticSystem system) {
        StateSpace linear = system.linear();
        int states = linear.transition().numRows;
        SecondMoments own = new SecondMoments(
                new StateSpace(linear.transition(), linear.impact(), linear.transition(), linear.impact()));
        BitSet dropped = new BitSet();
        IntStream.range(0, states).filter(own::loadsOnUnitRoot).forEach(dropped::set);
        for (int known = 0; known < dropped.cardinality(); ) {
            int[] sofar = dropped.stream().toArray();
            known = sofar.length;
            IntStream.range(0, states)
                    .filter(i -> dependsOn(
                            sofar,
                            system.inputs(),
                            Matrices.rows(linear.transition(), i),
                            Matrices.rows(system.stateTerms(), i)))
                    .forEach(dropped::set);
        }
        return IntStream.range(0, states).filter(i -> !dropped.get(i)).toArray();
    }

    private static boolean dependsOn(int[] states, int inputs, DMatrixRMaj slopes, DMatrixRMaj terms) {
        if (states.length == 0) {
            return false;
        }
        double noise = ROUNDING * Math.max(Matrices.largest(slopes), Matrices.largest(terms)) + 1e-13;
        return Arrays.stream(states)
                .anyMatch(j -> Math.abs(slopes.get(j)) > noise
                        || Rows.magnitude(terms.data, j * inputs, (j + 1) * inputs) > noise);
    }
}
