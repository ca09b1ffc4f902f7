package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.MatrixAlgebra;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.hipparchus.util.MathArrays;

/** Roots and minima, by Hipparchus. Each works to full precision, whatever tolerance its options give. */
final class Solvers {
    private static final int MOST_EVALUATIONS = 100_000;
    /** Stands for a value that is complex or undefined, so that a step there is taken back. */
    private static final double OUT_OF_DOMAIN = 1e50;

    private Solvers() {}

    static void addTo(Library library) {
        all(library);
    }

    private static void all(Library library) {
        library.one("optimset optimoptions", Library.ANY, call -> StructArray.NO_FIELDS);
        library.several("fsolve", Library.ANY, call -> {
            Objective residuals = new Objective(call, 3);
            double[] root = solve(residuals, call.values(1));
            return List.of(
                    residuals.shaped(root),
                    residuals.at(root),
                    Matrix.of(isSolved(residuals, root) ? 1 : -2),
                    StructArray.NO_FIELDS);
        });
        library.several("csolve", Library.ANY, call -> {
            Objective residuals = new Objective(call, 5);
            double[] root = solve(residuals, call.values(1));
            return List.of(residuals.shaped(root), Matrix.of(isSolved(residuals, root) ? 0 : 4));
        });
        library.several("fzero", Library.ANY, call -> {
            Objective f = new Objective(call, 3);
            double[] ends = call.value(1).count() == 2 ? call.values(1) : bracket(f, call.number(1));
            double root = new BrentSolver(1e-15, 1e-300, 0)
                    .solve(MOST_EVALUATIONS, f::ofOne, Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]));
            return List.of(Matrix.of(root), Matrix.of(f.ofOne(root)), Matrix.of(1), StructArray.NO_FIELDS);
        });
        library.several("fminbnd", Library.ANY, call -> {
            UnivariatePointValuePair best = new BrentOptimizer(1e-10, 1e-12)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            GoalType.MINIMIZE,
                            new UnivariateObjectiveFunction(new Objective(call, 4)::ofOne),
                            new SearchInterval(call.number(1), call.number(2)));
            return List.of(Matrix.of(best.getPoint()), Matrix.of(best.getValue()), Matrix.of(1), StructArray.NO_FIELDS);
        });
        library.several("fminsearch fminunc", Library.ANY, call -> {
            Objective f = new Objective(call, 3);
            return minimum(f, minimise(f::of, call.values(1)));
        });
        library.several("csminwel", Library.ANY, call -> {
            Objective f = new Objective(call, 8);
            List<Value> found = minimum(f, minimise(f::of, call.values(1)));
            return List.of(found.get(1), found.get(0));
        });
        library.several("fmincon", Library.ANY, Solvers::constrained);
    }

    /** The function that is a call's first argument. Its further arguments are the call's from {@code extraFrom} on. */
    private record Objective(Call call, int extraFrom) {
        Matrix shaped(double[] x) {
            return Matrix.of(x.length == call.value(1).count() ? call.value(1).shape() : Shape.SCALAR, x.clone());
        }

        List<Value> results(int function, double[] x, int wanted) {
            return call.function(function)
                    .body()
                    .call(
                            Stream.concat(Stream.of(shaped(x)), call.from(extraFrom).stream())
                                    .toList(),
                            wanted);
        }

        Matrix at(double[] x) {
            return Values.matrix(Values.first(results(0, x, 1)));
        }

        double[] values(double[] x) {
            Matrix y = at(x);
            return IntStream.range(0, y.count())
                    .mapToDouble(
                            i -> y.imaginaryAt(i) == 0 && Math.abs(y.at(i)) < OUT_OF_DOMAIN ? y.at(i) : OUT_OF_DOMAIN)
                    .toArray();
        }

        double of(double[] x) {
            return Matrix.row(values(x)).scalar();
        }

        double ofOne(double x) {
            return of(new double[] {x});
        }
    }

    private static boolean isSolved(Objective residuals, double[] x) {
        return Arrays.stream(residuals.values(x)).allMatch(residual -> Math.abs(residual) < 1e-6);
    }

    /** Levenberg-Marquardt, with derivatives by forward differences. Its first step is no longer than the start is from zero. */
    private static double[] solve(Objective residuals, double[] start) {
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(start)
                .target(new double[residuals.values(start).length])
                .lazyEvaluation(true)
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .checker((iteration, before, now) -> iteration > 1000)
                .model(residuals::values, x -> jacobian(residuals, x))
                .build();
        return new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(1e-14)
                .withParameterRelativeTolerance(1e-14)
                .withOrthoTolerance(1e-14)
                .optimize(problem)
                .getPoint()
                .toArray();
    }

    private static double[][] jacobian(Objective residuals, double[] x) {
        double[] here = residuals.values(x);
        double[][] jacobian = new double[here.length][x.length];
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] += 1e-8 * Math.max(0.1, Math.abs(x[j]));
            double[] there = residuals.values(moved);
            for (int i = 0; i < here.length; i++) {
                jacobian[i][j] = (there[i] - here[i]) / (moved[j] - x[j]);
            }
        }
        return jacobian;
    }

    /** Widens an interval around the start until the function changes sign within its domain. */
    private static double[] bracket(Objective f, double start) {
        double sign = Math.signum(f.ofOne(start));
        for (double step = start == 0 ? 0.02 : Math.abs(start) / 50; step < 1e100; step *= Math.sqrt(2)) {
            for (double end : new double[] {start - step, start + step}) {
                double value = f.ofOne(end);
                if (value != OUT_OF_DOMAIN && (sign == 0 || Math.signum(value) != sign)) {
                    return new double[] {start, end};
                }
            }
        }
        throw MatlabException.error("fzero found no change of sign");
    }

    private static List<Value> minimum(Objective f, double[] best) {
        return List.of(f.shaped(best), f.at(best), Matrix.of(1), StructArray.NO_FIELDS);
    }

    /** Nelder-Mead, started again from its answer until that gains nothing. */
    private static double[] minimise(MultivariateFunction f, double[] start) {
        PointValuePair best = new PointValuePair(start, f.value(start));
        for (int round = 0; round < 10; round++) {
            PointValuePair found = new SimplexOptimizer(new SimplePointChecker<>(1e-9, 1e-10, 400 * start.length))
                    .optimize(
                            new MaxEval(Integer.MAX_VALUE),
                            GoalType.MINIMIZE,
                            new ObjectiveFunction(f),
                            new InitialGuess(best.getPoint()),
                            new NelderMeadSimplex(Arrays.stream(best.getPoint())
                                    .map(x -> x == 0 ? 0.01 : 0.05 * x)
                                    .toArray()));
            boolean gained = found.getValue() < best.getValue() - 1e-10 * Math.abs(best.getValue());
            best = found.getValue() <= best.getValue() ? found : best;
            if (!gained) {
                break;
            }
        }
        return best.getPoint();
    }

    /** Bounds are kept by clamping, and other constraints by an augmented Lagrangian. */
    private static List<Value> constrained(Call call) {
        Objective f = new Objective(call, 10);
        UnaryOperator<double[]> clamp = x -> IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(
                        bound(call, 6, i, Double.NEGATIVE_INFINITY),
                        Math.min(bound(call, 7, i, Double.POSITIVE_INFINITY), x[i])))
                .toArray();
        double[] point = clamp.apply(call.values(1));
        double[] multipliers = new double[violations(f, point).length];
        for (double weight = 10; weight < 1e9; weight *= 4) {
            double penalty = weight;
            point = clamp.apply(minimise(
                    free -> {
                        double[] x = clamp.apply(free);
                        double[] violations = violations(f, x);
                        return f.of(x)
                                + MathArrays.distance1(x, free)
                                + IntStream.range(0, violations.length)
                                        .mapToDouble(k ->
                                                Math.pow(Math.max(0, multipliers[k] + penalty * violations[k]), 2)
                                                        / (2 * penalty))
                                        .sum();
                    },
                    point));
            double[] violations = violations(f, point);
            double[] before = multipliers.clone();
            Arrays.setAll(multipliers, k -> Math.max(0, before[k] + penalty * violations[k]));
            if (MathArrays.distanceInf(before, multipliers) < 1e-8 * penalty) {
                return minimum(f, point);
            }
        }
        return List.of(f.shaped(point), f.at(point), Matrix.of(-2), StructArray.NO_FIELDS);
    }

    private static double bound(Call call, int argument, int index, double absent) {
        return call.has(argument) && index < call.value(argument).count()
                ? call.matrix(argument).at(index)
                : absent;
    }

    /** Each is at most 0 where its constraint holds. An equality counts in both directions. */
    private static double[] violations(Objective f, double[] x) {
        Call call = f.call();
        IntFunction<Value> linear = at -> call.has(at)
                ? Operators.binary(
                        "-",
                        MatrixAlgebra.product(call.matrix(at), Matrix.column(x)),
                        Matrix.column(call.values(at + 1)))
                : Matrix.EMPTY;
        List<Value> nonlinear = call.has(8) ? f.results(8, x, 2) : List.of(Matrix.EMPTY, Matrix.EMPTY);
        return Stream.of(
                        linear.apply(2),
                        nonlinear.get(0),
                        linear.apply(4),
                        nonlinear.get(1),
                        Operators.unary("-", linear.apply(4)),
                        Operators.unary("-", nonlinear.get(1)))
                .flatMapToDouble(part -> Arrays.stream(Values.matrix(part).values()))
                .toArray();
    }
}
