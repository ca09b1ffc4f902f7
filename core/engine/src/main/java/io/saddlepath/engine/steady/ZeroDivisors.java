package io.saddlepath.engine.steady;

import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.LeastSquares;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.Divisors;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Finds a static equation with one of its {@link Divisors} at zero, which makes the point no steady state. */
final class ZeroDivisors {
    /** A larger divisor is never taken for zero. */
    private static final double SMALL = 1e-9;
    /** A small divisor counts as zero if the point's own inaccuracy can change it by this share. */
    private static final double UNCERTAIN = 0.1;

    private ZeroDivisors() {}

    /** For values that the file gives. */
    static OptionalInt exactly(CompiledModel model, double[] point) {
        double[] values = model.divisors().values(point);
        for (int k = 0; k < values.length; k++) {
            if (values[k] == 0) {
                return OptionalInt.of(model.divisors().equationOf(k));
            }
        }
        return OptionalInt.empty();
    }

    /**
     * For the end of a search, which may stop at 1e-17 on its way to zero. One more Newton step, or an error in the
     * variables' last digits, tells that from a marginal utility that really is 1e-17.
     */
    static OptionalInt withinAccuracy(CompiledModel model, double[] point) {
        double[] values = model.divisors().values(point);
        if (Arrays.stream(values).noneMatch(value -> Math.abs(value) < SMALL)) {
            return OptionalInt.empty();
        }
        double[] stepped = model.divisors().values(afterNewtonStep(model, point));
        double[] rounded = model.divisors().values(withRoundingErrors(model, point));
        return IntStream.range(0, values.length)
                .filter(k -> Math.abs(values[k]) < SMALL)
                .filter(k -> !(Math.abs(stepped[k] - values[k]) + Math.abs(rounded[k] - values[k])
                        < UNCERTAIN * Math.abs(values[k])))
                .map(model.divisors()::equationOf)
                .findFirst();
    }

    private static double[] afterNewtonStep(CompiledModel model, double[] point) {
        DMatrixRMaj jacobian = model.statics().jacobian(point);
        DMatrixRMaj residuals = Matrices.column(model.statics().equations().residuals(point));
        double[] next = point.clone();
        if (Double.isFinite(Matrices.largest(jacobian) + Matrices.largest(residuals))) {
            DMatrixRMaj step = BlockLu.of(jacobian)
                    .map(lu -> lu.solve(residuals))
                    .orElseGet(() -> LeastSquares.solve(jacobian, residuals));
            for (int j = 0; j < step.numRows; j++) {
                next[model.statics().position(j)] -= step.get(j);
            }
        }
        return next;
    }

    /** The errors differ by variable, so that they do not cancel in a divisor such as x - y. */
    private static double[] withRoundingErrors(CompiledModel model, double[] point) {
        double[] moved = point.clone();
        for (int j = 0; j < model.layout().variables(); j++) {
            int position = model.layout().variable(j);
            moved[position] += 4 * (j + 1) * Math.ulp(point[position]);
        }
        return moved;
    }
}
