package io.saddlepath.engine.steady;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.LeastSquares;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.StaticBlock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Searches for a steady state, or verifies one that the file gives. */
public final class SteadyStates {
    /** Dynare's tolerance, so that a {@code steady_state_model} with rounded numbers passes here as it does there. */
    private static final double ABSOLUTE_TOLERANCE = 1e-5;

    private static final double RELATIVE_TOLERANCE = 1e-8;

    private SteadyStates() {}

    /** The point at which the static model holds, found from a guess: block by block, and failing that all at once. */
    public static double[] search(CompiledModel model, double[] guess) throws NoSolutionException {
        double[] byBlocks = guess.clone();
        Optional<StaticBlock> stuck = model.staticBlocks().stream()
                .filter(block -> !Dogleg.solve(block, byBlocks, false) && !Dogleg.solve(block, byBlocks, true))
                .findFirst();
        if (stuck.isEmpty() && !model.staticBlocks().isEmpty() && isDefined(model, byBlocks)) {
            return byBlocks;
        }
        double[] atOnce = guess.clone();
        boolean solvedAtOnce = Dogleg.solve(model.statics(), atOnce, false);
        if (solvedAtOnce && isDefined(model, atOnce)) {
            return atOnce;
        }
        double[] weighted = guess.clone();
        boolean solvedWeighted = Dogleg.solve(model.statics(), weighted, true);
        if (solvedWeighted && isDefined(model, weighted)) {
            return weighted;
        }
        throw new NoSolutionException(NoSolutionException.Kind.NO_STEADY_STATE, () -> {
            SteadyStateDiagnosis diagnosis = new SteadyStateDiagnosis(model);
            boolean solvedByBlocks = stuck.isEmpty() && !model.staticBlocks().isEmpty();
            if (solvedByBlocks || solvedAtOnce || solvedWeighted) {
                double[] end = solvedByBlocks ? byBlocks : solvedAtOnce ? atOnce : weighted;
                return diagnosis.zeroDivisor(
                        ZeroDivisors.withinAccuracy(model, end).orElseThrow(), end);
            }
            return stuck.flatMap(block -> diagnosis.undefined(block, byBlocks))
                    .or(() -> diagnosis.drift(weighted))
                    .or(() -> stuck.map(block -> diagnosis.notFound(block, byBlocks)))
                    .or(() -> diagnosis.undefined(model.statics(), atOnce))
                    .orElseGet(() -> diagnosis.notFound(model.statics(), atOnce));
        });
    }

    private static boolean isDefined(CompiledModel model, double[] point) {
        return ZeroDivisors.withinAccuracy(model, point).isEmpty();
    }

    /** The same for a Ramsey planner, whose multipliers start at the values that fit its conditions best at the guess. */
    public static double[] searchWithMultipliers(CompiledModel model, double[] guess) throws NoSolutionException {
        DMatrixRMaj jacobian = model.statics().jacobian(guess);
        DMatrixRMaj residuals = Matrices.column(model.statics().equations().residuals(guess));
        double[] start = guess.clone();
        if (Double.isFinite(Matrices.largest(jacobian) + Matrices.largest(residuals))) {
            double[] chosen = IntStream.range(0, jacobian.numCols)
                    .mapToDouble(j -> model.multipliers().contains(j) ? 1 : 0)
                    .toArray();
            DMatrixRMaj step = LeastSquares.solve(Matrices.rescaled(null, jacobian, chosen), residuals);
            model.multipliers().forEach(j -> start[model.layout().variable(j)] -= step.get(j));
        }
        return search(model, start);
    }

    /** Checks the values of a {@code steady_state_model} block against the static model. */
    public static void verify(CompiledModel model, double[] point) throws NoSolutionException {
        Cancellation.check();
        double[] residuals = model.statics().equations().residuals(point);
        OptionalInt undefined = ZeroDivisors.exactly(model, point);
        if (undefined.isPresent() && Double.isFinite(residuals[undefined.getAsInt()])) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.NO_STEADY_STATE,
                    () -> new SteadyStateDiagnosis(model).zeroDivisor(undefined.getAsInt(), point));
        }
        if (Rows.magnitude(residuals, 0, residuals.length) <= ABSOLUTE_TOLERANCE) {
            return;
        }
        int[] violated = Arrays.stream(inexact(model, point))
                .filter(i -> !(Math.abs(residuals[i]) <= ABSOLUTE_TOLERANCE))
                .toArray();
        if (violated.length > 0) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.NO_STEADY_STATE,
                    () -> new SteadyStateDiagnosis(model).wrongFormulas(violated, point));
        }
    }

    /** What a user should know about an accepted steady state: that it is inexact, or one of many. */
    public static List<String> cautions(CompiledModel model, double[] point) {
        SteadyStateDiagnosis diagnosis = new SteadyStateDiagnosis(model);
        if (!model.instrumentEquations().isEmpty()) {
            return List.of(
                    "a model may have several discretionary equilibria; this one is the limit of a game with a last period");
        }
        if (!model.file().givesSteadyState()) {
            return diagnosis.notUnique(point).stream().toList();
        }
        int[] inexact = inexact(model, point);
        return inexact.length == 0 ? List.of() : List.of(diagnosis.inexactFormulas(inexact, point));
    }

    /** The equations whose residuals are more than rounding. */
    private static int[] inexact(CompiledModel model, double[] point) {
        double[] residuals = model.statics().equations().residuals(point);
        double[] magnitudes = model.statics().magnitudes(point);
        return IntStream.range(0, residuals.length)
                .filter(i -> !(Math.abs(residuals[i]) <= RELATIVE_TOLERANCE * magnitudes[i] + 1e-13))
                .toArray();
    }
}
