package io.saddlepath.engine;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.optimize.RuleOptimizer;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The search of {@code osr}: the parameters that minimise E y'Wy, where y is the variables' deviation from the steady
 * state at first order. As in Dynare, an entry off the diagonal of W counts once.
 */
public final class OptimalSimpleRule {
    private static final int MAX_COEFFICIENTS = 20;

    /**
     * The rule that was found.
     *
     * @param names the coefficients that were searched over, in the order of the result's values
     */
    public record Found(List<String> names, RuleOptimizer.Result result, List<String> cautions) {}

    /** A coefficient that has grown to this many times its start, or 1, has probably no finite optimum. */
    private static final double RUNAWAY = 1e3;

    private record Term(int first, int second, double weight) {}

    private final ModelState session;
    private final Statement.RuleProblem problem;
    private final List<Symbol> parameters = new ArrayList<>();
    private final List<RuleOptimizer.Coefficient> coefficients = new ArrayList<>();
    /** The variables that have a weight. The terms index into this list. */
    private final List<Symbol> variables = new ArrayList<>();

    private final List<Term> terms = new ArrayList<>();

    /** The held coefficients keep their values. At least one is not held. */
    OptimalSimpleRule(ModelState session, Statement.RuleProblem problem, Set<String> held) throws NoSolutionException {
        this.session = session;
        this.problem = problem;
        if (problem.coefficients().size() > MAX_COEFFICIENTS) {
            throw new ModFileException(
                    problem.location(), "osr searches over at most " + MAX_COEFFICIENTS + " parameters");
        }
        for (Statement.RuleCoefficient coefficient : problem.coefficients()) {
            if (!held.contains(coefficient.parameter().name())) {
                parameters.add(coefficient.parameter());
                coefficients.add(range(coefficient));
            }
        }
        for (Statement.LossWeight entry : problem.weights()) {
            double weight = session.valueOf(entry.value());
            if (!Double.isFinite(weight)) {
                throw new ModFileException(entry.location(), "a weight cannot be " + weight);
            }
            if (weight != 0) {
                terms.add(new Term(position(entry.first()), position(entry.second()), weight));
            }
        }
        if (terms.isEmpty()) {
            throw new ModFileException(
                    problem.location(), "every weight in optim_weights is 0, so there is no loss to minimise");
        }
    }

    private RuleOptimizer.Coefficient range(Statement.RuleCoefficient coefficient) throws NoSolutionException {
        double start = session.valueOf(new Expr.Reference(coefficient.parameter(), 0, problem.location()));
        double lower = session.valueOf(coefficient.lower());
        double upper = session.valueOf(coefficient.upper());
        if (!(lower < upper)) {
            throw new ModFileException(
                    coefficient.location(),
                    "the lower bound of '" + coefficient.parameter().name() + "' must be below its upper bound");
        }
        return new RuleOptimizer.Coefficient(start, lower, upper);
    }

    private int position(Symbol variable) {
        if (!variables.contains(variable)) {
            variables.add(variable);
        }
        return variables.indexOf(variable);
    }

    /** Finds the best rule, and leaves it in force in the session. */
    Found optimise() throws NoSolutionException {
        Optional<RuleOptimizer.Result> found = RuleOptimizer.minimise(coefficients, this::lossOrInfinity);
        if (found.isEmpty()) {
            throw whyNoRule();
        }
        RuleOptimizer.Result best = found.get();
        set(best.values());
        List<String> names = parameters.stream().map(Symbol::name).toList();
        List<String> cautions = new ArrayList<>();
        List<String> idle = IntStream.range(0, names.size())
                .filter(i -> best.limits().get(i) == RuleOptimizer.Limit.NO_EFFECT)
                .mapToObj(names::get)
                .toList();
        if (!idle.isEmpty()) {
            cautions.add(problem.location() + ": the loss does not depend on " + Phrases.list(idle)
                    + ", which osr leaves unchanged");
        }
        List<String> runaways = IntStream.range(0, names.size())
                .filter(i -> ranAway(i, best.values().get(i)))
                .mapToObj(names::get)
                .toList();
        if (!runaways.isEmpty()) {
            cautions.add(problem.location() + ": the loss may keep falling with the size of " + Phrases.list(runaways)
                    + ", so the values are only where the search stopped. Limit them with osr_params_bounds");
        }
        return new Found(names, best, cautions);
    }

    private boolean ranAway(int index, double value) {
        RuleOptimizer.Coefficient range = coefficients.get(index);
        return Math.abs(value) > RUNAWAY * Math.max(1, Math.abs(range.start()))
                && Double.isInfinite(value > 0 ? range.upper() : range.lower());
    }

    /** Explains by the rule within the bounds that is nearest the file's own.  */
    private NoSolutionException whyNoRule() {
        String none = "no rule that osr tried has a unique stable solution and a finite loss. At the starting values";
        try {
            set(coefficients.stream()
                    .map(range -> Math.max(range.lower(), Math.min(range.upper(), range.start())))
                    .toList());
            SolvedModel solved = session.solve();
            double[] variances = moments(solved).variances(loading(solved));
            List<String> wandering = IntStream.range(0, variances.length)
                    .filter(i -> !Double.isFinite(variances[i]))
                    .mapToObj(i -> variables.get(i).name())
                    .toList();
            throw new ModFileException(
                    problem.location(),
                    none + " a unit root leaves " + Phrases.list(wandering) + " without a variance");
        } catch (NoSolutionException e) {
            return new NoSolutionException(e.kind(), () -> none + ": " + e.getMessage());
        }
    }

    private double lossOrInfinity(List<Double> values) {
        try {
            set(values);
            SolvedModel solved = session.solve();
            SecondMoments moments = moments(solved);
            DMatrixRMaj loading = loading(solved);
            if (!Arrays.stream(moments.variances(loading)).allMatch(Double::isFinite)) {
                return Double.POSITIVE_INFINITY;
            }
            DMatrixRMaj covariance = moments.covariance(loading);
            return terms.stream()
                    .mapToDouble(term -> term.weight() * covariance.get(term.first(), term.second()))
                    .sum();
        } catch (NoSolutionException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private SecondMoments moments(SolvedModel solved) {
        return new SecondMoments(solved.rule()
                .system()
                .observing(variables.stream().mapToInt(Symbol::index).toArray()));
    }

    private static DMatrixRMaj loading(SolvedModel solved) {
        return Cholesky.lower(solved.shockCovariance()).orElseThrow();
    }

    private void set(List<Double> values) {
        for (int i = 0; i < values.size(); i++) {
            session.choose(parameters.get(i), values.get(i));
        }
    }
}
