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

    /** The expressions that it holds, where it is a block of paths or of values for a later command. */
    default Stream<Expr> expressions() {
        return Stream.of();
    }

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

    /**
     * Shocks that are not known from period 1: a {@code shocks} or {@code endval} block with {@code surprise} or {@code learnt_in}.
     *
     * @param learntIn the period in which they become known; 0 if each comes as a surprise in its own period
     * @param added paths that are added to what was expected
     * @param terminal the new values of shocks for all later periods
     */
    record News(
            int learntIn,
            boolean overwrite,
            List<ShockPath> paths,
            List<ShockPath> added,
            List<Assignment> terminal,
            Location location)
            implements Statement {
        @Override
        public Stream<Expr> expressions() {
            return Stream.concat(
                    Stream.concat(paths.stream(), added.stream()).flatMap(path -> path.values().stream()),
                    terminal.stream().map(Assignment::value));
        }
    }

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

        @Override
        public Stream<Expr> expressions() {
            return Stream.concat(
                    Stream.ofNullable(history).flatMap(List::stream).map(PastValue::value),
                    shocks.stream().flatMap(path -> path.values().stream()));
        }
    }

    /** Where the simulation, forecast or planner's objective after it starts: the {@code histval} block, if any, and the shocks' paths. */
    record StartingPoint(@Nullable List<PastValue> history, List<ShockPath> shocks, Location location)
            implements Statement {
        public StartingPoint {
            history = history == null ? null : List.copyOf(history);
            shocks = List.copyOf(shocks);
        }

        @Override
        public Stream<Expr> expressions() {
            return new ForesightSetup(1, history, shocks, location).expressions();
        }
    }

    /** A {@code conditional_forecast_paths} block, whose paths are those of variables. */
    record Conditions(List<ShockPath> paths, Location location) implements Statement {
        @Override
        public Stream<Expr> expressions() {
            return paths.stream().flatMap(path -> path.values().stream());
        }
    }

    /** A {@code shock_groups} block. */
    record ShockGroups(String name, Map<String, List<Symbol>> groups, Location location) implements Statement {}

    /** A {@code homotopy_setup} block: the values from which, where given, and to which parameters and shocks move. */
    record Homotopy(List<Assignment> from, List<Assignment> to, Location location) implements Statement {
        @Override
        public Stream<Expr> expressions() {
            return Stream.concat(from.stream(), to.stream()).map(Assignment::value);
        }
    }

    /** An entry of {@code histval}: a variable or shock in period 0 or before. */
    record PastValue(Symbol target, int period, Expr value, Location location) {}

    /** A shock from one period to another: one value for all of them, or one for each. */
    record ShockPath(Symbol shock, int first, int last, List<Expr> values, boolean multiplies, Location location) {
        public ShockPath {
            values = List.copyOf(values);
        }

        public Expr valueIn(int period) {
            return values.get(values.size() == 1 ? 0 : period - first);
        }
    }

    /** The file's global MATLAB variables, which its steady-state file may read. */
    record Globals(Map<String, Value> values, Location location) implements Statement {}

    /** Text that could change a later result and cannot be run. What precedes it still holds. */
    record Unsupported(String reason, Location location) implements Statement {}
}
