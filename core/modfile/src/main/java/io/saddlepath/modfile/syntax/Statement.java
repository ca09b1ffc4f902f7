package io.saddlepath.modfile.syntax;

import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.Location;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that a file does, in order. Expressions here have no leads or lags. */
public sealed interface Statement {
    Location location();

    /** Sets a parameter or a helper; inside {@code initval} or {@code steady_state_model}, also a variable. */
    record Assignment(Symbol target, Expr value, Location location) implements Statement {}

    /**
     * An {@code initval} or {@code endval} block: starting values of variables, and steady-state values of shocks.
     *
     * @param terminal whether it is an {@code endval}, which makes the values before it a simulation's initial ones
     */
    record InitialValues(List<Assignment> assignments, boolean terminal, Location location) implements Statement {
        public InitialValues {
            assignments = List.copyOf(assignments);
        }
    }

    /** A {@code shocks} block. Without {@code overwrite} it adds to the earlier ones. */
    record Shocks(List<ShockMoment> moments, boolean overwrite, Location location) implements Statement {
        public Shocks {
            moments = List.copyOf(moments);
        }
    }

    /** One entry of a {@code shocks} block. For a variance or standard deviation the two shocks are the same. */
    record ShockMoment(Kind kind, Symbol first, Symbol second, Expr value, Location location) {
        /** What the value measures. */
        public enum Kind {
            STANDARD_DEVIATION,
            VARIANCE,
            COVARIANCE,
            CORRELATION
        }
    }

    /**
     * The problem that the {@code osr} command after it solves. Its expressions keep the values that they had in their
     * own blocks.
     */
    record RuleProblem(List<RuleCoefficient> coefficients, List<LossWeight> weights, Location location)
            implements Statement {
        public RuleProblem {
            coefficients = List.copyOf(coefficients);
            weights = List.copyOf(weights);
        }
    }

    /** A parameter of {@code osr_params}. Its bounds are infinite unless {@code osr_params_bounds} gives them. */
    record RuleCoefficient(Symbol parameter, Expr lower, Expr upper, Location location) {}

    /** An entry of {@code optim_weights}. For the weight of a variance the two variables are the same. */
    record LossWeight(Symbol first, Symbol second, Expr value, Location location) {}

    /** A command such as {@code steady} or {@code stoch_simul}, named in lower case. Its options are not yet checked. */
    record Command(String name, List<Option> options, List<Symbol> variables, Location location) implements Statement {
        public Command {
            options = List.copyOf(options);
            variables = List.copyOf(variables);
        }
    }

    /**
     * The computing command at which {@code solve} and {@code compare} stop reading. They do not carry it out, but its
     * options say in what units results are wanted.
     */
    record FirstComputation(String name, List<Option> options, Location location) implements Statement {
        public FirstComputation {
            options = List.copyOf(options);
        }
    }

    /** An {@code occbin_constraints} or {@code ramsey_constraints} block. A perturbation solution leaves it out. */
    record Constraints(String keyword, Location location) implements Statement {}

    /**
     * An option, named in lower case. A flag has no values; {@code [1 4:6]} gives 1, 4, 5 and 6; {@code (e, u)} gives
     * e and u.
     */
    record Option(String name, List<String> values, Location location) {
        public Option {
            values = List.copyOf(values);
        }
    }

    /** An {@code estimation} command. Each of its options has one value, as written, or none. */
    record Estimation(EstimationSetup setup, List<Option> options, List<Symbol> variables, Location location)
            implements Statement {
        public Estimation {
            options = List.copyOf(options);
            variables = List.copyOf(variables);
        }
    }

    /**
     * A {@code perfect_foresight_setup}, with what the blocks before it gave, at the values of their own lines.
     *
     * @param history null without a {@code histval} block
     * @param shocks in order, since a later one replaces or multiplies an earlier one
     */
    record ForesightSetup(int periods, @Nullable List<PastValue> history, List<ShockPath> shocks, Location location)
            implements Statement {
        public ForesightSetup {
            history = history == null ? null : List.copyOf(history);
            shocks = List.copyOf(shocks);
        }

        public Stream<Expr> expressions() {
            return Stream.concat(
                    Stream.ofNullable(history).flatMap(List::stream).map(PastValue::value),
                    shocks.stream().flatMap(path -> path.values().stream()));
        }
    }

    /** Where the {@code evaluate_planner_objective} after it starts: the {@code histval} block, if any, and the shocks of period 1. */
    record PlannerStart(@Nullable List<PastValue> history, List<ShockPath> shocks, Location location)
            implements Statement {
        public PlannerStart {
            history = history == null ? null : List.copyOf(history);
            shocks = List.copyOf(shocks);
        }

        public Stream<Expr> expressions() {
            return new ForesightSetup(1, history, shocks, location).expressions();
        }
    }

    /** An entry of {@code histval}: a variable or shock in period 0 or before. */
    record PastValue(Symbol target, int period, Expr value, Location location) {}

    /** A shock from one period to another: one value for all of them, or one for each. */
    record ShockPath(Symbol shock, int first, int last, List<Expr> values, boolean multiplies, Location location) {
        public ShockPath {
            values = List.copyOf(values);
        }
    }

    /** The file's global MATLAB variables, which its steady-state file may read. */
    record Globals(Map<String, Value> values, Location location) implements Statement {}

    /** Text that could change a later result and cannot be run. What precedes it still holds. */
    record Unsupported(String reason, Location location) implements Statement {}
}
