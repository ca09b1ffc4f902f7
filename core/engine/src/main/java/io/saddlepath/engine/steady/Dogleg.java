package io.saddlepath.engine.steady;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.LeastSquares;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.StaticBlock;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Powell's (1970) dogleg trust-region method on one block of the static model (Nocedal and Wright, 2006, section
 * 11.2). Where the Jacobian is singular, the Newton step is the shortest least-squares one.
 */
final class Dogleg {
    private static final int MAX_STEPS = 300;
    private static final double NEGLIGIBLE_STEP = 1e-14;
    private static final double RESIDUAL_TOLERANCE = 1e-10;
    private static final double STEP_TOLERANCE = 1e-7;

    private final StaticBlock block;
    private final double[] point;
    private final int size;
    /** What each equation is multiplied by in the sum of squares. */
    private final double[] weights;
    /** The largest norm that each column has had, which makes the trust region independent of units. */
    private final double[] units;

    private double radius = Double.POSITIVE_INFINITY;

    private Dogleg(StaticBlock block, double[] point, boolean weighted) {
        this.block = block;
        this.point = point;
        size = block.equations().size();
        units = new double[size];
        weights = weighted
                ? Matrices.rowScales(block.jacobian(point))
                : DoubleStream.generate(() -> 1).limit(size).toArray();
    }

    /**
     * Moves the block's unknowns within the point, and says whether they end at a solution.
     *
     * @param weighted whether to bring the equations to a common scale, which sends the search along another path
     */
    static boolean solve(StaticBlock block, double[] point, boolean weighted) {
        return new Dogleg(block, point, weighted).search();
    }

    private boolean search() {
        for (int step = 0; step < MAX_STEPS; step++) {
            Cancellation.check();
            DMatrixRMaj residual = residual(point);
            if (residualsWithin(4 * Math.ulp(1.0), 0)) {
                return true;
            }
            DMatrixRMaj jacobian = Matrices.rescaled(weights, block.jacobian(point), null);
            if (!Double.isFinite(Matrices.largest(residual) + Matrices.largest(jacobian))) {
                return false;
            }
            DMatrixRMaj target = Matrices.scaled(-1, residual);
            DMatrixRMaj newton = BlockLu.of(jacobian)
                    .map(lu -> lu.solve(target))
                    .orElseGet(() -> LeastSquares.solve(jacobian, target));
            if (!advance(residual, jacobian, newton)) {
                // A small residual is not enough: c^(-2) = 0 has one wherever c is large, but Newton's step is not
                // small there.
                return residualsWithin(RESIDUAL_TOLERANCE, 1) && relativeSize(newton) <= STEP_TOLERANCE;
            }
        }
        return false;
    }

    /** Shrinks the trust region until a step lowers the sum of squares. False if no step worth taking does. */
    private boolean advance(DMatrixRMaj residual, DMatrixRMaj jacobian, DMatrixRMaj newton) {
        double[] inverseUnits = new double[size];
        for (int j = 0; j < size; j++) {
            units[j] = Math.max(units[j], NormOps_DDRM.normF(Matrices.columns(jacobian, j)));
            inverseUnits[j] = units[j] > 0 ? 1 / units[j] : 1;
        }
        DMatrixRMaj scaled = Matrices.rescaled(null, jacobian, inverseUnits);
        DMatrixRMaj gradient = Matrices.times(Matrices.transposed(scaled), residual);
        DMatrixRMaj cauchy = Matrices.scaled(-square(gradient) / square(Matrices.times(scaled, gradient)), gradient);
        DMatrixRMaj full = Matrices.rescaled(
                Arrays.stream(inverseUnits).map(unit -> 1 / unit).toArray(), newton, null);
        while (true) {
            DMatrixRMaj scaledStep = withinRadius(cauchy, full);
            DMatrixRMaj step = Matrices.rescaled(inverseUnits, scaledStep, null);
            double stepSize = relativeSize(step);
            if (!Double.isFinite(stepSize) || stepSize <= NEGLIGIBLE_STEP) {
                return false;
            }
            double[] trial = point.clone();
            for (int j = 0; j < size; j++) {
                trial[block.position(j)] += step.get(j);
            }
            double gain = square(residual) - square(residual(trial));
            double promised = square(residual) - square(Matrices.plus(residual, Matrices.times(jacobian, step)));
            double length = NormOps_DDRM.normF(scaledStep);
            radius = gain > 0 && gain > 0.1 * promised ? (gain > 0.5 * promised ? 2 * length : length) : length / 2;
            if (gain > 0 && gain > 1e-4 * promised) {
                System.arraycopy(trial, 0, point, 0, point.length);
                return true;
            }
        }
    }

    /** Where the path from here through the Cauchy point to the Newton point leaves the trust region. */
    private DMatrixRMaj withinRadius(DMatrixRMaj cauchy, DMatrixRMaj newton) {
        if (NormOps_DDRM.normF(newton) <= radius) {
            return newton;
        }
        double cauchyLength = NormOps_DDRM.normF(cauchy);
        if (cauchyLength >= radius) {
            return Matrices.scaled(radius / cauchyLength, cauchy);
        }
        DMatrixRMaj leg = Matrices.minus(newton, cauchy);
        double along = CommonOps_DDRM.dot(cauchy, leg);
        double slack = radius * radius - cauchyLength * cauchyLength;
        return Matrices.plus(
                cauchy, Matrices.scaled(slack / (along + Math.sqrt(along * along + square(leg) * slack)), leg));
    }

    private boolean residualsWithin(double tolerance, double smallestMagnitude) {
        double[] residuals = block.equations().residuals(point);
        double[] magnitudes = block.magnitudes(point);
        return IntStream.range(0, size)
                .allMatch(i -> Math.abs(residuals[i]) <= tolerance * Math.max(smallestMagnitude, magnitudes[i]));
    }

    private double relativeSize(DMatrixRMaj step) {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            largest = Math.max(largest, Math.abs(step.get(j)) / Math.max(Math.abs(point[block.position(j)]), 0.01));
        }
        return largest;
    }

    private DMatrixRMaj residual(double[] at) {
        return Matrices.rescaled(weights, Matrices.column(block.equations().residuals(at)), null);
    }

    private static double square(DMatrixRMaj vector) {
        return CommonOps_DDRM.dot(vector, vector);
    }
}
