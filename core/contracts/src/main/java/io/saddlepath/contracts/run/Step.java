package io.saddlepath.contracts.run;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The result of one command. In JSON the key {@code command} tells which. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "command", visible = true, defaultImpl = Step.Tables.class)
@JsonIgnoreProperties("command")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Step.Residuals.class, name = "resid"),
    @JsonSubTypes.Type(value = Step.Steady.class, name = "steady"),
    @JsonSubTypes.Type(value = Step.PlannerObjective.class, name = "evaluate_planner_objective"),
    @JsonSubTypes.Type(value = Step.Check.class, name = "check"),
    @JsonSubTypes.Type(value = Step.OptimalRule.class, name = "osr"),
    @JsonSubTypes.Type(value = Step.Foresight.class, name = "perfect_foresight_solver"),
    @JsonSubTypes.Type(value = Step.StochasticSimulation.class, name = "stoch_simul"),
    @JsonSubTypes.Type(value = EstimatedStep.class, name = "estimation"),
    @JsonSubTypes.Type(value = IdentificationStep.class, name = "identification"),
    @JsonSubTypes.Type(
            value = PathStep.class,
            names = {
                "calib_smoother",
                "shock_decomposition",
                "plot_shock_decomposition",
                "initial_condition_decomposition",
                "realtime_shock_decomposition",
                "forecast",
                "conditional_forecast",
                "occbin_solver",
                "extended_path",
                "perfect_foresight_with_expectation_errors_solver"
            })
})
public sealed interface Step
        permits Step.Tables,
                Step.Residuals,
                Step.Steady,
                Step.Check,
                Step.OptimalRule,
                Step.PlannerObjective,
                Step.Foresight,
                Step.StochasticSimulation,
                PathStep,
                EstimatedStep,
                IdentificationStep {
    /** The command's line in its file. */
    int line();

    /** Where MATLAB code steers a run, the parameters that differ from those of the step before. */
    default Map<String, Double> parameters() {
        return Map.of();
    }

    /** The same step with those parameters, if it is of a kind that carries them. */
    default Step withParameters(Map<String, Double> changed) {
        return this;
    }

    /** Calls the visitor's method for this kind of step. */
    <R> R accept(Visitor<R> visitor);

    /**
     * Something done with every kind of step. A new kind adds a method here, so that an output that does not render it
     * no longer compiles. For the same reason, an implementation outside Saddlepath may need a new method after an
     * upgrade.
     */
    @API(status = API.Status.INTERNAL)
    interface Visitor<R> {
        R visit(Residuals step);

        R visit(Steady step);

        R visit(Check step);

        R visit(OptimalRule step);

        R visit(PlannerObjective step);

        R visit(Foresight step);

        R visit(StochasticSimulation step);

        R visit(Tables step);

        R visit(PathStep step);

        R visit(EstimatedStep step);

        R visit(IdentificationStep step);
    }

    /**
     * The result of a command that needs no type of its own. Every output renders it as it stands.
     *
     * @param command as a model file spells it; none of those that have their own kind of step
     */
    @JsonIgnoreProperties({})
    record Tables(@JsonTypeId String command, int line, List<ResultTable> tables) implements Step {
        public Tables {
            if (!Fields.required("command", command).matches("[A-Za-z][A-Za-z0-9_]*")) {
                throw new InvalidInputException("command", "is not the name of a command");
            }
            for (JsonSubTypes.Type kind :
                    Step.class.getAnnotation(JsonSubTypes.class).value()) {
                if (kind.name().equals(command) || List.of(kind.names()).contains(command)) {
                    throw new InvalidInputException("command", command + " has its own kind of step");
                }
            }
            tables = Fields.list("tables", Fields.required("tables", tables));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The static equations' residuals by equation, null where one is undefined. */
    record Residuals(int line, Map<String, @Nullable Double> residuals) implements Step {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The steady state by variable. */
    record Steady(
            int line,
            Map<String, Double> steadyState,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public Steady {
            parameters = Fields.map("parameters", parameters);
        }

        public Steady(int line, Map<String, Double> steadyState) {
            this(line, steadyState, Map.of());
        }

        @Override
        public Steady withParameters(Map<String, Double> changed) {
            return new Steady(line, steadyState, changed);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The roots and the Blanchard-Kahn verdict.
     *
     * @param eigenvalues the finite ones, by modulus
     * @param reason why the verdict is not {@code solved}
     */
    record Check(
            int line,
            List<Eigenvalue> eigenvalues,
            int infiniteEigenvalues,
            int unstableRoots,
            int forwardVariables,
            Status verdict,
            @Nullable String reason,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public Check {
            parameters = Fields.map("parameters", parameters);
        }

        public Check(
                int line,
                List<Eigenvalue> eigenvalues,
                int infiniteEigenvalues,
                int unstableRoots,
                int forwardVariables,
                Status verdict,
                @Nullable String reason) {
            this(line, eigenvalues, infiniteEigenvalues, unstableRoots, forwardVariables, verdict, reason, Map.of());
        }

        @Override
        public Check withParameters(Map<String, Double> changed) {
            return new Check(
                    line, eigenvalues, infiniteEigenvalues, unstableRoots, forwardVariables, verdict, reason, changed);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The best simple rule. A {@code stoch_simul} step at that rule follows, with the same line.
     *
     * @param objective the weighted sum of variances and covariances
     * @param binding the coefficients that a bound, or the edge of determinacy, stops
     */
    record OptimalRule(
            int line,
            Map<String, Double> optimized,
            double objective,
            Map<String, Optimum.Constraint> binding,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public OptimalRule {
            parameters = Fields.map("parameters", parameters);
        }

        public OptimalRule(
                int line, Map<String, Double> optimized, double objective, Map<String, Optimum.Constraint> binding) {
            this(line, optimized, objective, binding, Map.of());
        }

        @Override
        public OptimalRule withParameters(Map<String, Double> changed) {
            return new OptimalRule(line, optimized, objective, binding, changed);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The planner's expected discounted objective, to second order.
     *
     * @param unconditional absent if the objective depends on a unit root
     * @param conditional from the steady state, multipliers included, with today's shocks zero
     * @param withZeroMultipliers the same for a planner bound by no earlier promise
     */
    record PlannerObjective(
            int line,
            @Nullable Double unconditional,
            double conditional,
            double withZeroMultipliers,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public PlannerObjective {
            parameters = Fields.map("parameters", parameters);
        }

        public PlannerObjective(
                int line, @Nullable Double unconditional, double conditional, double withZeroMultipliers) {
            this(line, unconditional, conditional, withZeroMultipliers, Map.of());
        }

        @Override
        public PlannerObjective withParameters(Map<String, Double> changed) {
            return new PlannerObjective(line, unconditional, conditional, withZeroMultipliers, changed);
        }

        /** The three values under their descriptions. */
        public Map<String, @Nullable Double> byKind() {
            Map<String, @Nullable Double> values = new LinkedHashMap<>();
            values.put("unconditional", unconditional);
            values.put("conditional, multipliers at their steady state", conditional);
            values.put("conditional, multipliers at zero", withZeroMultipliers);
            return values;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * A perfect-foresight simulation, in levels.
     *
     * @param paths by variable, for periods 1 to {@code periods}
     * @param shocks the same for the exogenous variables
     * @param terminal each variable's value after the last period
     * @param residual the largest in any period, as a share of its equation's terms
     * @param homotopySteps how many milder problems were solved on the way
     */
    record Foresight(
            int line,
            int periods,
            Map<String, List<Double>> paths,
            Map<String, List<Double>> shocks,
            Map<String, Double> terminal,
            double residual,
            int homotopySteps,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public Foresight {
            parameters = Fields.map("parameters", parameters);
        }

        public Foresight(
                int line,
                int periods,
                Map<String, List<Double>> paths,
                Map<String, List<Double>> shocks,
                Map<String, Double> terminal,
                double residual,
                int homotopySteps) {
            this(line, periods, paths, shocks, terminal, residual, homotopySteps, Map.of());
        }

        @Override
        public Foresight withParameters(Map<String, Double> changed) {
            return new Foresight(line, periods, paths, shocks, terminal, residual, homotopySteps, changed);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** One finite root. */
    record Eigenvalue(double modulus, double real, double imaginary) {}

    /**
     * The decision rule and what follows from it.
     *
     * @param analysis the command's options, as the simulation service would take them
     * @param irfs by shock and variable
     * @param hidden the tables that the command asks not to print: functions, moments, corr, decomposition
     * @param tables the decompositions that include measurement errors
     */
    record StochasticSimulation(
            int line,
            Analysis analysis,
            Determinacy determinacy,
            Solution solution,
            Moments moments,
            Map<String, Map<String, List<Double>>> irfs,
            Map<String, List<Double>> paths,
            @Nullable Moments sampleMoments,
            List<String> hidden,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ResultTable> tables,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
            implements Step {
        public StochasticSimulation {
            tables = Fields.list("tables", tables);
            parameters = Fields.map("parameters", parameters);
        }

        public StochasticSimulation(
                int line,
                Analysis analysis,
                Determinacy determinacy,
                Solution solution,
                Moments moments,
                Map<String, Map<String, List<Double>>> irfs,
                Map<String, List<Double>> paths,
                @Nullable Moments sampleMoments,
                List<String> hidden) {
            this(
                    line,
                    analysis,
                    determinacy,
                    solution,
                    moments,
                    irfs,
                    paths,
                    sampleMoments,
                    hidden,
                    List.of(),
                    Map.of());
        }

        @Override
        public StochasticSimulation withParameters(Map<String, Double> changed) {
            return new StochasticSimulation(
                    line,
                    analysis,
                    determinacy,
                    solution,
                    moments,
                    irfs,
                    paths,
                    sampleMoments,
                    hidden,
                    tables,
                    changed);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
