package io.saddlepath.engine.bounds;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Paths under shocks that come as surprises. In each period a guess of the regimes to come gives a path, and the path a
 * better guess, until they agree. Not thread-safe.
 */
public final class PiecewiseSolver {
    public static final int LOOK_AHEAD = 200;
    private static final int MOST_GUESSES = 500;

    /**
     * One path, in deviations from the steady state.
     *
     * @param variables a row for each declared variable, a column for each period
     * @param binds by constraint, the periods from 1 in which it binds
     * @param beyond what follows the last period: as a system, its response to one shock of size 1
     */
    public record Path(DMatrixRMaj variables, Map<String, List<Integer>> binds, StateSpace beyond) {}

    private final RegimeModel model;
    private final RegimeRules rules;
    private final int[] states;
    private final int[] watched;
    private final int declared;
    private final double[] point;
    private final double[] levels;

    /** For each period after the last binding one, the watched variables' coefficients on the states then. */
    private final double[][][] outlook;

    public PiecewiseSolver(RegimeModel model, double[] steadyState, int lookAhead) throws NoSolutionException {
        this.model = model;
        double[] start = model.point(steadyState, 0);
        CompiledModel compiled = model.companion().model();
        for (Expr.Reference use : Stream.concat(
                        compiled.parameterUses().stream(), model.conditions().parameterUses().stream())
                .toList()) {
            if (Double.isNaN(start[use.symbol().index()])) {
                throw new ModFileException(
                        use.location(), "parameter '" + use.symbol().name() + "' is used but has no value");
            }
        }
        rules = new RegimeRules(model, steadyState);
        states = model.companion().backward();
        watched = model.conditions().variables();
        declared = compiled.file().model().endogenous().size();
        point = Arrays.copyOf(start, start.length + watched.length);
        levels = Arrays.stream(watched)
                .mapToDouble(i -> start[compiled.layout().variable(i)])
                .toArray();
        outlook = new double[lookAhead][][];
        DMatrixRMaj onStates = Matrices.rows(rules.relaxed().onStates(), watched);
        for (int t = 0; t < lookAhead; t++) {
            outlook[t] = Rows.of(onStates);
            onStates = Matrices.times(onStates, rules.relaxed().transition());
        }
        int atRest = revised(0, Rows.zeros(watched.length, 0), new double[0], null, 1);
        if (atRest != 0) {
            throw failure("at the steady state " + rules.describe(atRest)
                    + ", and it must be one in which no constraint does");
        }
    }

    /** The solution in which nothing binds, for the declared variables. */
    public StateSpace relaxed() {
        return rules.relaxed().observing(Matrices.range(0, declared));
    }

    /** The shocks have a column for each period, and are 0 after the last. The path goes on at least until no constraint binds. */
    public Path path(DMatrixRMaj shocks, int periods) throws NoSolutionException {
        List<double[]> columns = new ArrayList<>();
        Map<String, List<Integer>> binds = new LinkedHashMap<>();
        model.names().forEach(name -> binds.put(name, new ArrayList<>()));
        int[] all = Matrices.range(0, declared);
        int[] regimes = {};
        double[] z = new double[states.length + shocks.numRows + 1];
        z[z.length - 1] = 1;
        for (int t = 0; t < Math.max(periods, shocks.numCols) || regimes.length > 0; t++) {
            Cancellation.check();
            for (int j = 0; t < shocks.numCols && j < shocks.numRows; j++) {
                z[states.length + j] = shocks.get(j, t);
            }
            regimes = t < shocks.numCols ? settle(regimes, z, t + 1) : regimes;
            double[][] rule = rules.along(regimes)[0].coefficients();
            columns.add(times(rule, all, z));
            z = next(rule, z);
            for (int k = 0; regimes.length > 0 && k < binds.size(); k++) {
                if (((regimes[0] >> k) & 1) == 1) {
                    Objects.requireNonNull(binds.get(model.names().get(k))).add(t + 1);
                }
            }
            regimes = Arrays.copyOfRange(regimes, Math.min(1, regimes.length), regimes.length);
        }
        StateSpace system = relaxed();
        DMatrixRMaj state = Matrices.column(Arrays.copyOf(z, states.length));
        return new Path(
                Matrices.transposed(Rows.matrix(columns.toArray(double[][]::new), 0, declared)),
                binds,
                new StateSpace(
                        system.transition(),
                        Matrices.times(system.transition(), state),
                        system.onStates(),
                        Matrices.times(system.onStates(), state)));
    }

    /** Where whole revisions go round in a circle, periods are released one at a time, and then also taken on so.  */
    private int[] settle(int[] first, double[] z, int period) throws NoSolutionException {
        int[] guess = first;
        int caution = 0;
        Set<List<Integer>> seen = new HashSet<>();
        for (int round = 0; round < MOST_GUESSES && caution < 3; round++) {
            int[] better = revised(guess, z, period);
            if (Arrays.equals(better, guess)) {
                if (guess.length == outlook.length) {
                    throw failure("after the shocks of period " + period + ", "
                            + rules.describe(guess[guess.length - 1]) + " until the end of the " + outlook.length
                            + " periods that are looked ahead; the economy may never leave that regime");
                }
                return guess;
            }
            guess = cautious(guess, better, caution);
            if (!seen.add(Arrays.stream(guess).boxed().toList())) {
                caution++;
                seen.clear();
                guess = new int[0];
            }
        }
        throw failure("after the shocks of period " + period + " the guesses of when the constraints bind "
                + (caution == 3 ? "go round in a circle" : "do not settle")
                + ": the model may have no such equilibrium for a shock of this size");
    }

    private int[] cautious(int[] guess, int[] better, int caution) {
        if (caution == 0) {
            return better;
        }
        int[] old = Arrays.copyOf(guess, outlook.length);
        int[] wanted = Arrays.copyOf(better, outlook.length);
        int[] next = old.clone();
        IntStream.range(0, old.length)
                .filter(t -> (wanted[t] & ~old[t]) != 0)
                .limit(caution == 1 ? old.length : 1)
                .forEach(t -> next[t] |= wanted[t]);
        if (caution == 1 || Arrays.equals(next, old)) {
            IntStream.range(0, old.length)
                    .filter(t -> (old[t] & ~wanted[t]) != 0)
                    .max()
                    .ifPresent(t -> next[t] = wanted[t]);
        }
        return trimmed(next);
    }

    private int[] revised(int[] guess, double[] start, int period) throws NoSolutionException {
        RegimeRules.Rule[] along = rules.along(guess);
        int[] revised = new int[outlook.length];
        int stepped = Math.max(1, guess.length);
        double[] z = start;
        for (int t = 0; t < stepped; t++) {
            revised[t] = revised(t < guess.length ? guess[t] : 0, along[t].coefficients(), z, watched, period);
            z = next(along[t].coefficients(), z);
        }
        for (int t = stepped; t < revised.length; t++) {
            revised[t] = revised(0, outlook[t - stepped], z, null, period);
        }
        return trimmed(revised);
    }

    /** One period's regime, from the rows that give the watched variables: the chosen ones, or all. */
    private int revised(int regime, double[][] rows, double[] z, int @Nullable [] chosen, int period)
            throws NoSolutionException {
        for (int k = 0; k < watched.length; k++) {
            point[point.length - watched.length + k] = levels[k] + Rows.dot(rows[chosen == null ? k : chosen[k]], z);
        }
        double[] holds = model.conditions().at(point);
        int revised = 0;
        for (int k = 0; k < holds.length / 2; k++) {
            int binds = (regime >> k) & 1;
            double switches = holds[2 * k + binds];
            if (Double.isNaN(switches)) {
                throw failure("after the shocks of period " + period + " the condition of "
                        + model.names().get(k) + " is undefined on the path");
            }
            revised |= (switches == 0 ? binds : 1 - binds) << k;
        }
        return revised;
    }

    private static int[] trimmed(int[] regimes) {
        int length = regimes.length;
        while (length > 0 && regimes[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(regimes, length);
    }

    private double[] next(double[][] rule, double[] z) {
        double[] next = Arrays.copyOf(times(rule, states, z), z.length);
        next[z.length - 1] = 1;
        return next;
    }

    private static double[] times(double[][] rule, int[] rows, double[] z) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = Rows.dot(rule[rows[i]], z);
        }
        return values;
    }

    private static NoSolutionException failure(String reason) {
        return new NoSolutionException(NoSolutionException.Kind.NO_PATH, () -> "no path: " + reason);
    }
}
