package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Maximises a log density within bounds. The density may be minus infinity, as where a model is indeterminate.
 *
 * <p>Bounds are removed by logs and logits. BFGS (Nocedal and Wright, 2006, chapter 6) then climbs, with steps cut back
 * from impossible points. Where it stalls, as against a cliff, a (1+1) evolution strategy with a fixed seed looks for a
 * way on, and BFGS starts again. The result is a local mode, and the same on any number of threads.
 */
public final class ModeSearch {
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_STEPS = 500;
    private static final int TRIALS_PER_UNKNOWN = 25;
    private static final double NO_GAIN = 1e-8;
    private static final double NO_GAIN_IN_A_ROUND = 1e-4;
    private static final double DIFFERENCE = 1e-4;
    private static final double LONGEST_STEP = 2;

    private final ToDoubleFunction<double[]> logDensity;
    private final List<EstimatedParameter> unknowns;
    private final DoubleConsumer progress;
    private final int n;
    private final ZigguratSampler.NormalizedGaussian normal =
            ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(0L));
    /** For each free coordinate, roughly the variance that the curvature implies. */
    private final double[] variances;

    private double[] point;
    private double height;

    /** The best point, as a column, and whether the search had stopped gaining. */
    public record Mode(DMatrixRMaj point, boolean converged) {}

    private ModeSearch(
            ToDoubleFunction<double[]> logDensity,
            List<EstimatedParameter> unknowns,
            double[] start,
            DoubleConsumer progress) {
        this.logDensity = logDensity;
        this.unknowns = unknowns;
        this.progress = progress;
        n = start.length;
        variances = new double[n];
        point = IntStream.range(0, n)
                .mapToDouble(i -> free(unknowns.get(i), start[i]))
                .toArray();
        height = at(point);
    }

    /** Searches from a point of finite density, and tells {@code progress} of each new height. */
    public static Mode from(
            double[] start,
            ToDoubleFunction<double[]> logDensity,
            List<EstimatedParameter> unknowns,
            DoubleConsumer progress) {
        ModeSearch search = new ModeSearch(logDensity, unknowns, start, progress);
        boolean converged = false;
        for (int round = 0; round < MOST_ROUNDS && !converged; round++) {
            double before = search.height;
            search.climb(NO_GAIN, search::gradient, (steps, point, height) -> true);
            search.wander();
            converged = search.height - before < NO_GAIN_IN_A_ROUND;
        }
        return new Mode(
                Matrices.column(search.height > logDensity.applyAsDouble(start) ? search.bounded(search.point) : start),
                converged);
    }

    /** Asked after each step of a rough climb. */
    interface Patience {
        boolean goesOn(int steps, double[] point, double height);
    }

    /** One climb by forward differences, to near enough a mode to tell it from the others. Empty if it was given up. */
    static Optional<double[]> roughly(
            double[] start,
            ToDoubleFunction<double[]> logDensity,
            List<EstimatedParameter> unknowns,
            Patience patience) {
        ModeSearch search = new ModeSearch(logDensity, unknowns, start, height -> {});
        return search.climb(0.01, search::forwardGradient, patience)
                ? Optional.of(search.bounded(search.point))
                : Optional.empty();
    }

    /** A value on a bound is moved a little inside, where the search can feel a slope. */
    private static double free(EstimatedParameter unknown, double value) {
        double margin = 1e-4 * Math.min(unknown.spread(), unknown.upper() - unknown.lower());
        double above = value > unknown.lower() ? value - unknown.lower() : margin;
        double below = value < unknown.upper() ? unknown.upper() - value : margin;
        if (Double.isFinite(above)) {
            return StrictMath.log(Double.isFinite(below) ? above / below : above);
        }
        return Double.isFinite(below) ? StrictMath.log(below) : value / unknown.spread();
    }

    private double[] bounded(double[] free) {
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            double lower = unknowns.get(i).lower();
            double upper = unknowns.get(i).upper();
            if (Double.isFinite(lower)) {
                values[i] = Math.min(
                        upper,
                        lower
                                + (Double.isFinite(upper)
                                        ? (upper - lower) / (1 + StrictMath.exp(-free[i]))
                                        : StrictMath.exp(free[i])));
            } else {
                values[i] = Double.isFinite(upper)
                        ? upper - StrictMath.exp(free[i])
                        : free[i] * unknowns.get(i).spread();
            }
        }
        return values;
    }

    private double at(double[] free) {
        return logDensity.applyAsDouble(bounded(free));
    }

    /** False if patience ran out. */
    private boolean climb(double noGain, Supplier<DMatrixRMaj> gradient, Patience patience) {
        DMatrixRMaj slope = gradient();
        DMatrixRMaj inverse = CommonOps_DDRM.diag(variances);
        for (int step = 0, idle = 0; step < MOST_STEPS && idle < 2; step++) {
            double[] from = point;
            double before = height;
            DMatrixRMaj direction = Matrices.times(inverse, slope);
            if (!advance(direction, CommonOps_DDRM.dot(direction, slope))) {
                return true;
            }
            if (!patience.goesOn(step + 1, bounded(point), height)) {
                return false;
            }

            progress.accept(height);
            idle = height - before < noGain ? idle + 1 : 0;
            DMatrixRMaj next = gradient.get();
            DMatrixRMaj moved = Matrices.minus(Matrices.column(point), Matrices.column(from));
            DMatrixRMaj change = Matrices.minus(slope, next);
            double curvature = CommonOps_DDRM.dot(moved, change);
            if (curvature > 0) {
                // H = (I - s y' / c) H (I - y s' / c) + s s' / c
                DMatrixRMaj left = Matrices.minus(
                        CommonOps_DDRM.identity(n),
                        Matrices.scaled(1 / curvature, Matrices.timesTransposed(moved, change)));
                inverse = Matrices.plus(
                        Matrices.timesTransposed(Matrices.times(left, inverse), left),
                        Matrices.scaled(1 / curvature, Matrices.timesTransposed(moved, moved)));
            }
            slope = next;
        }
        return true;
    }

    /** Backtracks until Armijo's condition holds, and says whether it came to. */
    private boolean advance(DMatrixRMaj direction, double promised) {
        double length = Math.min(1, LONGEST_STEP / Matrices.largest(direction));
        for (int cut = 0; cut < 30 && promised > 0; cut++, length *= 0.4) {
            double[] trial = Matrices.plus(Matrices.column(point), Matrices.scaled(length, direction)).data;
            if (moveIfAbove(trial, height + 1e-4 * length * promised)) {
                return true;
            }
        }
        return false;
    }

    private boolean moveIfAbove(double[] trial, double needed) {
        double reached = at(trial);
        if (reached > needed) {
            point = trial;
            height = reached;
        }
        return reached > needed;
    }

    /** Central differences. Beside a cliff the slope is one-sided, and counts only if it leads away. */
    private DMatrixRMaj gradient() {
        double[] slope = new double[n];
        IntStream.range(0, n).parallel().forEach(i -> {
            double[] trial = point.clone();
            trial[i] = point[i] + DIFFERENCE;
            double up = (at(trial) - height) / DIFFERENCE;
            trial[i] = point[i] - DIFFERENCE;
            double down = (height - at(trial)) / DIFFERENCE;
            if (Double.isFinite(up) && Double.isFinite(down)) {
                slope[i] = (up + down) / 2;
                variances[i] = 1 / Math.max(1, Math.abs(down - up) / DIFFERENCE);
            } else {
                slope[i] = Double.isFinite(up) ? Math.max(up, 0) : Double.isFinite(down) ? Math.min(down, 0) : 0;
                variances[i] = 0.01;
            }
        });
        return Matrices.column(slope);
    }

    /** At half the cost. */
    private DMatrixRMaj forwardGradient() {
        double step = DIFFERENCE / 10;
        return Matrices.column(IntStream.range(0, n)
                .parallel()
                .mapToDouble(i -> {
                    double[] trial = point.clone();
                    trial[i] += step;
                    double up = (at(trial) - height) / step;
                    return Double.isFinite(up) ? up : 0;
                })
                .toArray());
    }

    /** Random steps, whose length keeps one in five successful. */
    private void wander() {
        double length = 1 / Math.sqrt(n);
        for (int trials = 0; trials < TRIALS_PER_UNKNOWN * n + 100 && length > 1e-5; trials++) {
            double[] trial = point.clone();
            for (int i = 0; i < n; i++) {
                trial[i] += length * Math.sqrt(variances[i]) * normal.sample();
            }
            length = moveIfAbove(trial, height) ? Math.min(1.2 * length, 2) : 0.955 * length;
        }
    }
}
