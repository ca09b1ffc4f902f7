package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** Steady-state equations and the variables that they are solved for. */
public final class StaticBlock {
    /** Coefficients such as 1 - 0.7 - 0.3 that cancel to this share of their size are zero: they mark a unit root. */
    private static final double CANCELLATION = 1e-14;

    private final EquationSet equations;
    private final int[] positions;
    /** The unknown that each of the equations' partials belongs to. */
    private final int[] columns;

    StaticBlock(Graph graph, Point layout, List<Differentiated> equations, int[] unknowns) {
        Map<Integer, Integer> columnOf = new HashMap<>();
        for (int column = 0; column < unknowns.length; column++) {
            columnOf.put(unknowns[column], column);
        }
        this.equations = new EquationSet(
                graph, layout, equations, input -> input.isUnknown() && columnOf.containsKey(input.index()));
        positions = Arrays.stream(unknowns).map(layout::variable).toArray();
        columns = this.equations.partials().stream()
                .mapToInt(partial ->
                        Objects.requireNonNull(columnOf.get(partial.input().index())))
                .toArray();
    }

    public EquationSet equations() {
        return equations;
    }

    /** Where in a point the given unknown stands. */
    public int position(int unknown) {
        return positions[unknown];
    }

    /** The derivatives by the unknowns, each summed over its leads and lags. */
    public DMatrixRMaj jacobian(double[] point) {
        double[] derivatives = equations.derivatives(point);
        List<EquationSet.Partial> partials = equations.partials();
        DMatrixRMaj sum = new DMatrixRMaj(positions.length, positions.length);
        for (int k = 0; k < columns.length; k++) {
            sum.add(partials.get(k).equation(), columns[k], derivatives[k]);
        }
        for (int k = 0; k < columns.length; k++) {
            int row = partials.get(k).equation();
            if (Math.abs(sum.get(row, columns[k])) < CANCELLATION * Math.abs(derivatives[k])) {
                sum.set(row, columns[k], 0);
            }
        }
        return sum;
    }

    /** The size of each equation's terms, against which its residual is large or small. */
    public double[] magnitudes(double[] point) {
        double[] derivatives = equations.derivatives(point);
        double[] sizes = new double[positions.length];
        for (int k = 0; k < columns.length; k++) {
            double term = Math.abs(derivatives[k] * point[positions[columns[k]]]);
            sizes[equations.partials().get(k).equation()] += Double.isFinite(term) ? term : 0;
        }
        return sizes;
    }
}
