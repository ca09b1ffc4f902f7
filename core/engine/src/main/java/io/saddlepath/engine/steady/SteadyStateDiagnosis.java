package io.saddlepath.engine.steady;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.LeastSquares;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.model.StaticBlock;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Says in the model's own names why it has no steady state, or more than one. */
final class SteadyStateDiagnosis {
    private static final int MOST_EQUATIONS = 5;

    private final CompiledModel model;
    private final EquationSet statics;

    SteadyStateDiagnosis(CompiledModel model) {
        this.model = model;
        statics = model.statics().equations();
    }

    /** The first equation of the block that is not a number at the point, or has a derivative that is not. */
    Optional<String> undefined(StaticBlock block, double[] point) {
        EquationSet equations = block.equations();
        double[] residuals = equations.residuals(point);
        DMatrixRMaj jacobian = block.jacobian(point);
        return IntStream.range(0, residuals.length)
                .filter(i -> !Double.isFinite(residuals[i] + Matrices.largestInRow(jacobian, i)))
                .mapToObj(i -> "no steady state: " + equations.label(i)
                        + (Double.isFinite(residuals[i]) ? " has no finite derivative" : " is " + residuals[i])
                        + suspects(equations.label(i), point)
                        + ". Give such variables a valid starting value in initval (one left out starts at 0), and"
                        + " look for a log or power of a negative number or a division by zero")
                .findFirst();
    }

    String zeroDivisor(int equation, double[] point) {
        return "no steady state: " + statics.label(equation)
                + " divides by zero, or takes its logarithm or a negative power,"
                + suspects(statics.label(equation), point)
                + (!model.file().givesSteadyState()
                        ? ", where the search ended. Try other starting values in initval, or give the formulas in steady_state_model"
                        : ". Check the formulas in steady_state_model");
    }

    /** Equations that leave a variable's level open and yet contradict each other, as x = x(-1) + 1 does. */
    Optional<String> drift(double[] point) {
        double[] residuals = statics.residuals(point);
        return singularJacobian(point).flatMap(jacobian -> {
            int[] equations = LeastSquares.dependentRows(jacobian);
            int[] drifting = Arrays.stream(LeastSquares.dependentColumns(jacobian))
                    .filter(this::isDated)
                    .toArray();
            int[] violated = Arrays.stream(equations)
                    .filter(i -> Math.abs(residuals[i]) > 1e-10)
                    .toArray();
            if (violated.length == 0 || drifting.length == 0 || !staysSingular(point, drifting)) {
                return Optional.empty();
            }
            return Optional.of("no steady state, because of drift: nothing fixes the level of "
                    + Phrases.list(drifting, model::variableName) + ", and no level satisfies "
                    + withResiduals(statics, violated, point)
                    + ". A unit root with a constant term grows for ever: remove the constant, or write the model in"
                    + " growth rates or in ratios to the trend");
        });
    }

    String notFound(StaticBlock block, double[] point) {
        EquationSet equations = block.equations();
        int[] unknowns = IntStream.range(0, equations.size())
                .map(j -> block.position(j) - model.layout().variable(0))
                .toArray();
        if (unknowns.length == 1
                && Math.abs(equations.residuals(point)[0]) < 1e-10
                && Math.abs(block.jacobian(point).get(0)) < 1e-10) {
            return "no steady state: " + equations.label(0) + " holds only in the limit, as "
                    + model.variableName(unknowns[0]) + " runs off without bound (the search was at "
                    + valueOf(unknowns[0], point)
                    + "). Look for the log of a variable whose steady state is 0; a solver with a looser tolerance would stop at an arbitrary value. Remove that variable, or define it as a plain deviation";
        }
        return "no steady state found: the search for " + Phrases.list(unknowns, j -> valueOf(j, point))
                + " stopped there, furthest from satisfying "
                + withResiduals(equations, Matrices.range(0, equations.size()), point)
                + ". Check these equations, try starting values in initval that are nearer the answer, or give the"
                + " formulas in steady_state_model";
    }

    String wrongFormulas(int[] violated, double[] point) {
        double[] residuals = statics.residuals(point);
        String undefined = Arrays.stream(violated)
                .filter(i -> !Double.isFinite(residuals[i]))
                .mapToObj(i -> "; " + statics.label(i) + " is undefined" + suspects(statics.label(i), point))
                .findFirst()
                .orElse("");
        Set<Symbol> assigned = model.file().steadyStateModel().stream()
                .map(Statement.Assignment::target)
                .collect(Collectors.toSet());
        List<String> missing = model.file().model().endogenous().stream()
                .filter(v -> !assigned.contains(v.symbol()))
                .map(Declaration::name)
                .toList();
        String function = model.file().matlab().steadyStateFile();
        return "no steady state: the values of " + (function == null ? "steady_state_model" : function + ".m")
                + " do not satisfy "
                + withResiduals(statics, violated, point) + undefined
                + ". Check the formulas for the variables in these equations"
                + (missing.isEmpty() || function != null
                        ? ""
                        : "; the block gives no value to " + Phrases.list(missing));
    }

    String inexactFormulas(int[] inexact, double[] point) {
        return "the values of steady_state_model do not exactly satisfy " + withResiduals(statics, inexact, point)
                + "; the results are approximations around those values";
    }

    Optional<String> notUnique(double[] point) {
        return singularJacobian(point).flatMap(jacobian -> {
            int[] open = LeastSquares.dependentColumns(jacobian);
            int[] dependent = LeastSquares.dependentRows(jacobian);
            if (open.length == 0 || dependent.length == 0) {
                return Optional.empty();
            }
            return Optional.of(
                    "the steady state is not unique, as is usual under a unit root: nothing fixes the level of "
                            + Phrases.list(open, model::variableName)
                            + ", because in it "
                            + few(Arrays.stream(dependent)
                                    .mapToObj(statics::label)
                                    .toList()) + (dependent.length == 1 ? " is redundant" : " are dependent")
                            + ". The one used was reached from initval; to choose another, give steady_state_model or a [static] equation");
        });
    }

    private Optional<DMatrixRMaj> singularJacobian(double[] point) {
        DMatrixRMaj jacobian = model.statics().jacobian(point);
        return Double.isFinite(Matrices.largest(jacobian))
                        && BlockLu.of(jacobian).isEmpty()
                ? Optional.of(jacobian)
                : Optional.empty();
    }

    /** A search that fails always ends at a singular Jacobian, but under drift it is singular all around. */
    private boolean staysSingular(double[] point, int[] drifting) {
        double[] moved = point.clone();
        Arrays.stream(drifting).forEach(variable -> moved[model.layout().variable(variable)] += 0.37);
        return singularJacobian(moved).isPresent();
    }

    private boolean isDated(int variable) {
        return statics.partials().stream()
                .anyMatch(partial ->
                        partial.input().index() == variable && partial.input().lead() != 0);
    }

    /** The equation's variables that are zero, negative or undefined; failing such, all of them. */
    private String suspects(String label, double[] point) {
        int[] used = statics.partials().stream()
                .filter(partial -> statics.label(partial.equation()).equals(label))
                .mapToInt(partial -> partial.input().index())
                .sorted()
                .toArray();
        int[] suspect = Arrays.stream(used)
                .filter(j -> !(point[model.layout().variable(j)] > 0))
                .toArray();
        return used.length == 0
                ? ""
                : " at " + Phrases.list(suspect.length > 0 ? suspect : used, j -> valueOf(j, point));
    }

    private String valueOf(int variable, double[] point) {
        return model.variableName(variable) + " = "
                + Phrases.number(point[model.layout().variable(variable)]);
    }

    /** The worst of the chosen equations, each with its residual. */
    private static String withResiduals(EquationSet equations, int[] chosen, double[] point) {
        double[] residuals = equations.residuals(point);
        return few(Arrays.stream(chosen)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> Math.abs(residuals[i]))
                        .reversed())
                .map(i -> equations.label(i) + " [residual " + Phrases.number(residuals[i]) + "]")
                .toList());
    }

    private static String few(List<String> equations) {
        return Phrases.list(equations, MOST_EQUATIONS);
    }
}
