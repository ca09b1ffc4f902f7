package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Tensors;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A third-order solution: the second-order one, and further terms in {@code z = [s(t-1); e(t)]}.
 *
 * @param stateTerms a row per state: a sixth of its third derivatives by z, flattened, and then what risk adds to its slope in each z
 * @param variableTerms the same for the variables
 */
public record CubicSystem(QuadraticSystem quadratic, DMatrixRMaj stateTerms, DMatrixRMaj variableTerms) {
    public CubicSystem observing(int... variables) {
        return new CubicSystem(quadratic.observing(variables), stateTerms, Matrices.rows(variableTerms, variables));
    }

    /** For each row the {@link Tensors#coefficients} in the chosen elements of z, and then their slopes. */
    public static double[][] packed(DMatrixRMaj terms, int inputs, int[] chosen) {
        int[] positions = Tensors.positions(chosen, inputs, 3);
        return IntStream.range(0, terms.numRows)
                .mapToObj(row -> DoubleStream.concat(
                                Arrays.stream(Tensors.coefficients(
                                        Arrays.stream(positions)
                                                .mapToDouble(at -> terms.get(row, at))
                                                .toArray(),
                                        chosen.length)),
                                Arrays.stream(chosen).mapToDouble(j -> terms.get(row, inputs * inputs * inputs + j)))
                        .toArray())
                .toArray(double[][]::new);
    }

    public static DMatrixRMaj unpacked(double[][] rows, int inputs) {
        return Rows.matrix(
                Arrays.stream(rows)
                        .map(row -> DoubleStream.concat(
                                        Arrays.stream(Tensors.fromCoefficients(row, inputs)),
                                        Arrays.stream(row, row.length - inputs, row.length))
                                .toArray())
                        .toArray(double[][]::new),
                0,
                inputs * inputs * inputs + inputs);
    }
}
