package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.MatrixStacks;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Tensors;
import io.saddlepath.engine.model.Hessians;
import io.saddlepath.engine.model.ThirdDerivatives;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.ModFileException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The third-order terms of a solution under symmetric shocks (Andreasen, 2012), given those of lower order.
 *
 * <p>Each input v of the equations F is expanded in z and in tomorrow's shocks u as {@code v1 + v2 + v3}, and the terms of
 * third order in {@code E F} must vanish: {@code F' v3 + F''[v1, v2] + F'''[v1, v1, v1] / 6 = 0}. Those cubic in z, and
 * then those linear in z, each give a Sylvester equation. Only derivatives that are not zero are visited, and no Kronecker
 * power is formed.
 */
public final class ThirdOrder {
    /** Variables times the cube of states and shocks: 240 MB of doubles. */
    private static final long MAX_TERMS = 30_000_000;

    /**
     * One input's expansion.
     *
     * @param slope in z
     * @param surprise the slope in u, times the shocks' Cholesky factor
     * @param curvature the terms in z z
     * @param mixed those in u z, a row for each of the factor's columns
     * @param risk the expectation of the other terms of second order
     */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Expansion(double[] slope, double[] surprise, double[] curvature, double[][] mixed, double risk) {}

    private final CompanionForm companion;
    private final double[] point;
    private final QuadraticSystem second;
    private final StateSpace first;
    private final DMatrixRMaj covariance;
    private final DMatrixRMaj loading;
    private final DMatrixRMaj nextStates;
    private final int states;
    private final int inputs;
    private final int[] stateIndices;
    private final int[] shockIndices;
    private final Map<Input, Expansion> expansions = new HashMap<>();

    /** The second-order solution is that for all variables, under shocks of this covariance. */
    public ThirdOrder(CompanionForm companion, double[] steadyState, QuadraticSystem second, DMatrixRMaj covariance) {
        this.companion = companion;
        this.point = steadyState;
        this.second = second;
        this.covariance = covariance;
        first = second.linear();
        loading = Cholesky.lower(covariance).orElseThrow();
        states = first.transition().numRows;
        inputs = second.inputs();
        stateIndices = Matrices.range(0, states);
        shockIndices = Matrices.range(states, inputs);
        nextStates = Matrices.sideBySide(first.transition(), first.impact());
        if ((long) first.variableCount() * inputs * inputs * inputs > MAX_TERMS) {
            throw refusal(
                    "the model is too large for third order: its variables times the cube of its states and shocks exceed "
                            + MAX_TERMS);
        }
    }

    public CubicSystem solve() throws NoSolutionException {
        int[] forward = companion.forward();
        int cube = inputs * inputs * inputs;
        Expectations expectations = new Expectations(companion, point, first);
        double[][] cubic = Rows.zeros(first.variableCount(), cube);
        double[][] slopes = Rows.zeros(first.variableCount(), inputs);
        addSecondDerivatives(cubic, slopes);
        addThirdDerivatives(cubic, slopes);
        double[][] terms = expectations.effectOf(cubic);
        Rows.addProduct(
                terms,
                expectations.onFuture(),
                0,
                Arrays.stream(forward).mapToObj(this::throughCurvedStates).toArray(double[][]::new));
        Arrays.stream(terms).forEach(row -> Tensors.symmetrise(row, inputs));
        addFuture(terms, Tensors.positions(stateIndices, inputs, 3), expectations, Tensors::substituted);

        double[][] risk = expectations.effectOf(slopes);
        Rows.addProduct(
                risk,
                expectations.onFuture(),
                0,
                Arrays.stream(forward).mapToObj(j -> throughRisk(j, terms[j])).toArray(double[][]::new));
        addFuture(risk, stateIndices, expectations, (stack, h) -> Rows.times(stack, Rows.of(h), h.numCols));

        DMatrixRMaj all = new DMatrixRMaj(terms.length, cube + inputs);
        for (int i = 0; i < terms.length; i++) {
            System.arraycopy(terms[i], 0, all.data, i * all.numCols, cube);
            System.arraycopy(risk[i], 0, all.data, i * all.numCols + cube, inputs);
        }
        return new CubicSystem(second, Matrices.rows(all, companion.backward()), all);
    }

    /** Adds the effect of the forward-looking variables' own unknown terms in the states, which stand at the given positions. */
    private void addFuture(
            double[][] terms,
            int[] positions,
            Expectations expectations,
            BiFunction<double[][], DMatrixRMaj, double[][]> substitution)
            throws NoSolutionException {
        if (states == 0) {
            return;
        }
        double[][] known = Arrays.stream(companion.forward())
                .mapToObj(j ->
                        Arrays.stream(positions).mapToDouble(at -> terms[j][at]).toArray())
                .toArray(double[][]::new);
        double[][] byStates = MatrixStacks.solveSylvester(
                        expectations.amongForward(), first.transition(), known, substitution)
                .orElseThrow(Expectations::singular);
        Rows.addProduct(terms, expectations.onFuture(), 0, substitution.apply(byStates, nextStates));
    }

    private void addSecondDerivatives(double[][] cubic, double[][] slopes) {
        Hessians hessians = companion.model().hessians();
        double[] values = hessians.values(point);
        for (int k = 0; k < values.length; k++) {
            Hessians.Entry entry = hessians.entries().get(k);
            List<Input> pair = List.of(entry.first(), entry.second());
            for (int side = 0; side < (entry.first().equals(entry.second()) ? 1 : 2); side++) {
                Expansion a = expansion(pair.get(side));
                Expansion b = expansion(pair.get(1 - side));
                Tensors.addOuter(cubic[entry.equation()], values[k], a.slope(), b.curvature());
                Rows.add(slopes[entry.equation()], values[k] * b.risk(), a.slope(), 0);
                for (int u = 0; u < b.mixed().length; u++) {
                    Rows.add(slopes[entry.equation()], values[k] * a.surprise()[u], b.mixed()[u], 0);
                }
            }
        }
    }

    private void addThirdDerivatives(double[][] cubic, double[][] slopes) throws NoSolutionException {
        ThirdDerivatives derivatives = companion.model().thirdDerivatives();
        double[] values = derivatives.values(point);
        double[] square = new double[inputs * inputs];
        for (int k = 0; k < values.length; k++) {
            ThirdDerivatives.Entry entry = derivatives.entries().get(k);
            if (!Double.isFinite(values[k])) {
                throw new NoSolutionException(
                        NoSolutionException.Kind.NO_STEADY_STATE,
                        () -> companion.model().dynamic().label(entry.equation())
                                + " has no finite third derivative at the steady state");
            }
            double weight = values[k] * entry.orders() / 6;
            Expansion a = expansion(entry.first());
            Expansion b = expansion(entry.second());
            Expansion c = expansion(entry.third());
            Tensors.addOuter(square, weight, b.slope(), c.slope());
            Rows.add(slopes[entry.equation()], weight * Rows.dot(b.surprise(), c.surprise()), a.slope(), 0);
            Rows.add(slopes[entry.equation()], weight * Rows.dot(a.surprise(), c.surprise()), b.slope(), 0);
            Rows.add(slopes[entry.equation()], weight * Rows.dot(a.surprise(), b.surprise()), c.slope(), 0);
            ThirdDerivatives.Entry next =
                    k + 1 == values.length ? null : derivatives.entries().get(k + 1);
            if (next == null
                    || next.equation() != entry.equation()
                    || !next.first().equals(entry.first())) {
                Tensors.addOuter(cubic[entry.equation()], 1, a.slope(), square);
                Arrays.fill(square, 0);
            }
        }
    }

    private Expansion expansion(Input input) {
        return expansions.computeIfAbsent(input, this::expand);
    }

    private Expansion expand(Input input) {
        boolean shock = input.kind() == Input.Kind.EXOGENOUS;
        if (input.lead() > (shock ? 0 : 1)) {
            throw refusal(
                    "at third order a nonlinear term may not hold a lead of more than one period, or a shock's lead. Define a variable for that term a period earlier");
        }
        double[] noSurprise = new double[loading.numCols];
        if (shock || input.lead() < 0) {
            double[] slope = new double[inputs];
            slope[
                    input.lead() == 0
                            ? states + input.index()
                            : Arrays.binarySearch(companion.backward(), companion.variableFor(input))] = 1;
            return new Expansion(slope, noSurprise, new double[0], new double[0][], 0);
        }
        int i = input.index();
        DMatrixRMaj onStates = Matrices.rows(first.onStates(), i);
        DMatrixRMaj curvature = curvature(i);
        double risk = second.variableTerms().get(i, inputs * inputs);
        if (input.lead() == 0) {
            return new Expansion(
                    Matrices.sideBySide(onStates, Matrices.rows(first.onShocks(), i)).data,
                    noSurprise,
                    curvature.data,
                    new double[0][],
                    risk);
        }
        DMatrixRMaj throughStates = Matrices.times(onStates, second.stateTerms());
        DMatrixRMaj direct = Matrices.times(
                Matrices.transposed(nextStates),
                Matrices.times(Matrices.select(curvature, stateIndices, stateIndices), nextStates));
        Rows.add(direct.data, 1, throughStates.data, 0);
        return new Expansion(
                Matrices.times(onStates, nextStates).data,
                Matrices.times(Matrices.rows(first.onShocks(), i), loading).data,
                direct.data,
                Rows.of(Matrices.scaled(
                        2,
                        Matrices.times(
                                Matrices.transposed(loading),
                                Matrices.times(Matrices.select(curvature, shockIndices, stateIndices), nextStates)))),
                risk
                        + throughStates.get(inputs * inputs)
                        + Rows.dot(Matrices.select(curvature, shockIndices, shockIndices).data, covariance.data));
    }

    private DMatrixRMaj curvature(int variable) {
        int from = variable * second.variableTerms().numCols;
        return DMatrixRMaj.wrap(
                inputs, inputs, Arrays.copyOfRange(second.variableTerms().data, from, from + inputs * inputs));
    }

    /** {@code 2 G[H z, s2]}, for the second-order terms s2 of tomorrow's states: a row for each z, and a column for each term. */
    private DMatrixRMaj crossed(int variable) {
        return Matrices.times(
                Matrices.scaled(
                        2,
                        Matrices.times(
                                Matrices.transposed(nextStates),
                                Matrices.select(curvature(variable), stateIndices, stateIndices))),
                second.stateTerms());
    }

    private double[] throughCurvedStates(int variable) {
        return Matrices.columns(crossed(variable), Matrices.range(0, inputs * inputs)).data;
    }

    /** What tomorrow's value is expected to gain per unit of z, from the states' risk term and from its own terms in s u u. */
    private double[] throughRisk(int variable, double[] cubic) {
        int[] pairs = Tensors.positions(shockIndices, inputs, 2);
        DMatrixRMaj byState = new DMatrixRMaj(1, states);
        Arrays.setAll(
                byState.data,
                s -> 3
                        * IntStream.range(0, pairs.length)
                                .mapToDouble(k -> cubic[s * inputs * inputs + pairs[k]] * covariance.get(k))
                                .sum());
        return Matrices.plus(
                        Matrices.times(byState, nextStates),
                        Matrices.transposed(Matrices.columns(crossed(variable), inputs * inputs)))
                .data;
    }

    private ModFileException refusal(String reason) {
        return new ModFileException(companion.model().file().model().location(), reason);
    }
}
