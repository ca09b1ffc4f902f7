package io.saddlepath.engine.bounds;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Sparse;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The decision rule for each expected sequence of regimes. After the last binding period it is the first-order solution,
 * and each earlier period's follows from the next one's. Sequences that end alike share that work. Not thread-safe.
 */
final class RegimeRules {
    private static final long MOST_NUMBERS = 20_000_000;

    /** {@code y = coefficients * [states; shocks; 1]}, for all variables, with the rules of the periods that may precede it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Rule(double[][] coefficients, Map<Integer, Rule> earlier) {}

    private final RegimeModel model;
    private final CompanionForm companion;
    private final double[] steadyState;
    private final StateSpace relaxed;
    private final Rule last;
    private final Map<Integer, double[][]> equations = new HashMap<>();
    private long numbers;

    RegimeRules(RegimeModel model, double[] steadyState) throws NoSolutionException {
        this.model = model;
        this.steadyState = steadyState;
        companion = model.companion();
        relaxed = new FirstOrder(companion.linearise(model.point(steadyState, 0)))
                .solve()
                .allVariables()
                .get();
        last = new Rule(
                Rows.of(Matrices.sideBySide(
                        Matrices.sideBySide(relaxed.onStates(), relaxed.onShocks()),
                        new DMatrixRMaj(relaxed.variableCount(), 1))),
                new HashMap<>());
    }

    /** The solution in which nothing binds, for all variables. */
    StateSpace relaxed() {
        return relaxed;
    }

    /** A rule for each period of the sequence, and then the one that holds after it. */
    Rule[] along(int[] regimes) throws NoSolutionException {
        if (numbers > MOST_NUMBERS) {
            last.earlier().clear();
            numbers = 0;
        }
        Rule[] rules = new Rule[regimes.length + 1];
        rules[regimes.length] = last;
        for (int t = regimes.length - 1; t >= 0; t--) {
            Rule known = rules[t + 1].earlier().get(regimes[t]);
            rules[t] = known != null ? known : before(rules[t + 1], regimes[t]);
            rules[t + 1].earlier().put(regimes[t], rules[t]);
        }
        return rules;
    }

    private Rule before(Rule next, int regime) throws NoSolutionException {
        Cancellation.check();
        int size = relaxed.variableCount();
        int[] backward = companion.backward();
        int[] forward = companion.forward();
        int width = backward.length + relaxed.shockCount() + 1;
        double[][] rows = equations(regime);
        double[][] expected = Rows.zeros(size, width);
        Rows.addProduct(expected, rows, size + backward.length, Rows.select(next.coefficients(), forward));
        double[][] current = new double[size][];
        double[][] given = Rows.zeros(size, width);
        for (int i = 0; i < size; i++) {
            current[i] = Arrays.copyOf(rows[i], size);
            for (int j = 0; j < backward.length; j++) {
                current[i][backward[j]] += expected[i][j];
            }
            System.arraycopy(rows[i], size, given[i], 0, backward.length);
            System.arraycopy(
                    rows[i],
                    size + backward.length + forward.length,
                    given[i],
                    backward.length,
                    relaxed.shockCount() + 1);
            given[i][width - 1] += expected[i][width - 1];
            Rows.scale(given[i], -1);
        }
        numbers += (long) size * width;
        return new Rule(
                BlockLu.of(Rows.matrix(current, 0, size))
                        .orElseThrow(() -> new NoSolutionException(
                                NoSolutionException.Kind.NO_PATH,
                                () -> "no path: the equations do not determine all variables in a period in which "
                                        + describe(regime) + ". Check that each regime has one equation of each name"))
                        .solveInPlace(given),
                new HashMap<>());
    }

    /** The coefficients of {@link LinearModel}, and last the constant. */
    private double[][] equations(int regime) throws NoSolutionException {
        double[][] rows = equations.get(regime);
        if (rows == null) {
            double[] point = model.point(steadyState, regime);
            Sparse coefficients = companion.coefficients(point);
            double[] residuals = model.residuals(point);
            // The steady state is exact only to its tolerance, and that error is no part of a regime.
            Rows.add(residuals, -1, model.residuals(model.point(steadyState, 0)), 0);
            rows = coefficients.dense(0, coefficients.width() + 1);
            for (int i = 0; i < residuals.length; i++) {
                rows[i][coefficients.width()] = residuals[i];
            }
            equations.put(regime, rows);
        }
        return rows;
    }

    String describe(int regime) {
        List<String> binding = IntStream.range(0, model.names().size())
                .filter(k -> ((regime >> k) & 1) == 1)
                .mapToObj(model.names()::get)
                .toList();
        return binding.isEmpty()
                ? "no constraint binds"
                : Phrases.list(binding) + (binding.size() == 1 ? " binds" : " bind");
    }
}
