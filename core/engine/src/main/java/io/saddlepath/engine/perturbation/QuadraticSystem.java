package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * A second-order solution. With {@code z = [s(t-1); e(t)]}, each state and variable is its linear part plus its terms.
 *
 * @param stateTerms a row per state: half its second derivatives by z, flattened, and last half the effect of risk
 * @param variableTerms the same for the variables
 */
public record QuadraticSystem(StateSpace linear, DMatrixRMaj stateTerms, DMatrixRMaj variableTerms) {
    /** The length of z. */
    public int inputs() {
        return linear.transition().numRows + linear.shockCount();
    }

    public QuadraticSystem observing(int... variables) {
        return new QuadraticSystem(linear.observing(variables), stateTerms, Matrices.rows(variableTerms, variables));
    }

    /** The column that the terms multiply: the given second moments of z, and the weight of the risk term. */
    public static DMatrixRMaj weights(DMatrixRMaj products, double risk) {
        double[] flat = Arrays.copyOf(products.data, products.getNumElements() + 1);
        flat[flat.length - 1] = risk;
        return DMatrixRMaj.wrap(flat.length, 1, flat);
    }
}
