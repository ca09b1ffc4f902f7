package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.MatrixStacks;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.Hessians;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.ModFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The second-order terms of a solution (Schmitt-Grohe and Uribe, 2004), given the first-order ones.
 *
 * <p>Let {@code z = [b(t-1); e(t)]}, {@code b(t) = H z}, and G[i] the matrix of y[i]'s second derivatives by z. With M
 * the coefficients on y(t) once expectations follow the first-order rule, and Q[i] the curvature of equation i along it,
 *
 * <pre>G = -M^-1 Q + W (H' G[f] H),   W = -M^-1 led,</pre>
 *
 * where G[f] are the forward-looking variables' derivatives by the states. These solve a Sylvester equation, by
 * doubling on the stack of matrices, so the Kronecker product of H with itself is never formed.
 */
public final class SecondOrder {
    /** Variables times the square of states and shocks: 160 MB of doubles. */
    private static final long MAX_TERMS = 20_000_000;

    private final CompanionForm companion;
    private final StateSpace first;
    private final DMatrixRMaj covariance;
    private final int size;
    private final int states;
    private final int inputs;
    /** H. */
    private final DMatrixRMaj nextStates;

    private final Map<Input, double[]> slopes = new HashMap<>();
    /** Every variable's responses to the shocks, by periods since them. */
    private final List<DMatrixRMaj> responses = new ArrayList<>();

    private SecondOrder(CompanionForm companion, StateSpace first, DMatrixRMaj covariance) {
        this.companion = companion;
        this.first = first;
        this.covariance = covariance;
        size = first.variableCount();
        states = first.transition().numRows;
        inputs = states + first.shockCount();
        nextStates = Matrices.sideBySide(first.transition(), first.impact());
    }

    /** The solution for all variables, added ones included. */
    public static QuadraticSystem solve(
            CompanionForm companion, double[] steadyState, DecisionRule rule, DMatrixRMaj covariance)
            throws NoSolutionException {
        SecondOrder solver = new SecondOrder(companion, rule.allVariables().get(), covariance);
        if ((long) solver.size * solver.inputs * solver.inputs > MAX_TERMS) {
            throw new ModFileException(
                    companion.model().file().model().location(),
                    "the model is too large for second order: its variables times the"
                            + " square of its states and shocks exceed " + MAX_TERMS);
        }
        return solver.solve(steadyState);
    }

    private QuadraticSystem solve(double[] steadyState) throws NoSolutionException {
        int[] forward = companion.forward();
        Expectations expectations = new Expectations(companion, steadyState, first);
        double[][] onFuture = expectations.onFuture();
        double[][] terms = expectations.effectOf(curvature(steadyState));
        DMatrixRMaj w = expectations.amongForward();
        double[][] byStates = MatrixStacks.solveSylvester(
                        w,
                        first.transition(),
                        Arrays.stream(Rows.select(terms, forward))
                                .map(this::stateBlock)
                                .toArray(double[][]::new))
                .orElseThrow(Expectations::singular);
        Rows.addProduct(terms, onFuture, 0, MatrixStacks.congruence(byStates, nextStates, 1));

        // Risk moves f(t+1) through its own constant, and through its curvature in next period's shocks.
        DMatrixRMaj curved = Matrices.column(
                Arrays.stream(forward).mapToDouble(j -> againstShocks(terms[j])).toArray());
        DMatrixRMaj direct = Matrices.column(Arrays.stream(forward)
                .mapToDouble(j -> terms[j][inputs * inputs])
                .toArray());
        DMatrixRMaj expected = Lu.of(Matrices.minus(CommonOps_DDRM.identity(forward.length), w))
                .orElseThrow(Expectations::singular)
                .solve(Matrices.plus(curved, direct));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < forward.length; j++) {
                terms[i][inputs * inputs] += onFuture[i][j] * expected.get(j);
            }
        }
        return new QuadraticSystem(
                first,
                Rows.matrix(Rows.select(terms, companion.backward()), 0, inputs * inputs + 1),
                Rows.matrix(terms, 0, inputs * inputs + 1));
    }

    /** For each equation, half of Q, flattened, and last half the expected curvature in future surprises. */
    private double[][] curvature(double[] steadyState) throws NoSolutionException {
        Hessians hessians = companion.model().hessians();
        double[] values = hessians.values(steadyState);
        double[][] rows = Rows.zeros(size, inputs * inputs + 1);
        // The Hessian times the slopes, for one equation at a time.
        Map<Input, double[]> weighted = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            Hessians.Entry entry = hessians.entries().get(k);
            if (!Double.isFinite(values[k])) {
                throw new NoSolutionException(
                        NoSolutionException.Kind.NO_STEADY_STATE,
                        () -> companion.model().dynamic().label(entry.equation())
                                + " has no finite second derivative at the steady state. Look for a root or a fractional power at zero");
            }
            boolean diagonal = entry.first().equals(entry.second());
            Rows.add(
                    weighted.computeIfAbsent(entry.first(), unused -> new double[inputs]),
                    values[k] / 2,
                    slope(entry.second()),
                    0);
            if (!diagonal) {
                Rows.add(
                        weighted.computeIfAbsent(entry.second(), unused -> new double[inputs]),
                        values[k] / 2,
                        slope(entry.first()),
                        0);
            }
            double[] row = rows[entry.equation()];
            row[inputs * inputs] += (diagonal ? values[k] / 2 : values[k]) * surprise(entry.first(), entry.second());
            if (k + 1 == values.length || hessians.entries().get(k + 1).equation() != entry.equation()) {
                DMatrixRMaj left = Matrices.transposed(
                        Rows.matrix(weighted.keySet().stream().map(this::slope).toArray(double[][]::new), 0, inputs));
                MatrixStacks.flatten(
                        Rows.times(Rows.of(left), weighted.values().toArray(double[][]::new), inputs), row);
                weighted.clear();
            }
        }
        return rows;
    }

    /** The derivatives by z of a dated variable's or shock's expected value. */
    private double[] slope(Input input) {
        return slopes.computeIfAbsent(input, unused -> {
            double[] slope = new double[inputs];
            if (input.kind() == Input.Kind.EXOGENOUS && input.lead() >= 0) {
                slope[states + input.index()] = input.lead() == 0 ? 1 : 0;
                return slope;
            }
            int variable = companion.variableFor(input);
            if (input.lead() < 0) {
                slope[Arrays.binarySearch(companion.backward(), variable)] = 1;
                return slope;
            }
            DMatrixRMaj onStates = Matrices.rows(first.onStates(), variable);
            return input.lead() > 0
                    ? Matrices.times(onStates, nextStates).data
                    : Matrices.sideBySide(onStates, Matrices.rows(first.onShocks(), variable)).data;
        });
    }

    /** The covariance of two forecast errors. Summing over every period until they are known makes long leads exact. */
    private double surprise(Input a, Input b) {
        double sum = 0;
        for (int period = 1; period <= Math.min(a.lead(), b.lead()); period++) {
            sum += Matrices.rowProduct(
                    Matrices.times(response(a, a.lead() - period), covariance), response(b, b.lead() - period), 0);
        }
        return sum;
    }

    private DMatrixRMaj response(Input input, int delay) {
        if (input.kind() == Input.Kind.EXOGENOUS) {
            DMatrixRMaj own = new DMatrixRMaj(1, first.shockCount());
            own.set(input.index(), delay == 0 ? 1 : 0);
            return own;
        }
        while (responses.size() <= delay) {
            responses.add(
                    responses.isEmpty()
                            ? first.onShocks()
                            : Matrices.times(
                                    first.onStates(),
                                    Matrices.rows(responses.get(responses.size() - 1), companion.backward())));
        }
        return Matrices.rows(responses.get(delay), input.index());
    }

    private double[] stateBlock(double[] terms) {
        double[] block = new double[states * states];
        for (int i = 0; i < states; i++) {
            System.arraycopy(terms, i * inputs, block, i * states, states);
        }
        return block;
    }

    private double againstShocks(double[] terms) {
        double sum = 0;
        for (int i = 0; i < covariance.numRows; i++) {
            for (int j = 0; j < covariance.numCols; j++) {
                sum += terms[(states + i) * inputs + states + j] * covariance.get(i, j);
            }
        }
        return sum;
    }
}
