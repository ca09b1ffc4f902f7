package io.saddlepath.study.command;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.MomentOptions;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of {@code stoch_simul}. As in Dynare, all but {@code order} stay in force for later commands. */
final class SimulationOptions {
    private static final int DEFAULT_ORDER = 2;
    private static final int DEFAULT_DROP = 100;
    private static final long DEFAULT_SEED = 0;

    private final boolean linearModel;
    private final @Nullable Integer givenOrder;
    private final @Nullable Long givenSeed;
    private final Map<String, Statement.Option> inForce = new HashMap<>();
    private long fileSeed = DEFAULT_SEED;
    private @Nullable Long seedUsed;

    SimulationOptions(boolean linearModel, @Nullable Integer givenOrder, @Nullable Long givenSeed) {
        this.linearModel = linearModel;
        this.givenOrder = givenOrder;
        this.givenSeed = givenSeed;
    }

    /** Takes the seed of a {@code set_dynare_seed} command. */
    void seed(Statement.Command command) {
        fileSeed = command.options().stream()
                .filter(option -> option.name().equals("seed"))
                .flatMap(option -> option.values().stream())
                .filter(value -> value.matches("[0-9]{1,18}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(DEFAULT_SEED);
    }

    Optional<Long> seedUsed() {
        return Optional.ofNullable(seedUsed);
    }

    void keep(List<Statement.Option> options) {
        options.forEach(option -> inForce.put(option.name(), option));
    }

    boolean isInLogs() {
        return inForce.containsKey("loglinear");
    }

    boolean hasRelativeResponses() {
        return inForce.containsKey("relative_irf");
    }

    /** The seed, which is then reported as used. */
    long useSeed() {
        long seed = givenSeed == null ? fileSeed : givenSeed;
        seedUsed = seed;
        return seed;
    }

    /** The commands that would set what an estimation inherits. */
    List<Statement> forEstimation(Location location) {
        return List.of(
                new Statement.Command(
                        "set_dynare_seed",
                        List.of(new Statement.Option("seed", List.of(Long.toString(fileSeed)), location)),
                        List.of(),
                        location),
                new Statement.Command(
                        "stoch_simul",
                        Stream.ofNullable(inForce.get("loglinear")).toList(),
                        List.of(),
                        location));
    }

    Analysis read(Statement.Command command) {
        inForce.remove("order");
        keep(command.options());
        // MATLAB code can switch a flag off again.
        inForce.values()
                .removeIf(option -> option.name().matches("no.*|loglinear|pruning|relative_irf|bandpass_filter")
                        && option.values().equals(List.of("0")));
        double oneSided = number("one_sided_hp_filter", 0);
        double lambda = number("hp_filter", 0);
        if (oneSided > 0 && (lambda > 0 || whole("periods", 0) == 0)) {
            throw new ModFileException(
                    command.location(), "one_sided_hp_filter needs periods, and cannot go with hp_filter");
        }
        lambda += oneSided;
        List<Double> band = Optional.ofNullable(inForce.get("bandpass_filter"))
                .map(option -> option.values().isEmpty()
                        ? List.of(6.0, 32.0)
                        : option.values().stream()
                                .map(value -> number(option, value))
                                .toList())
                .orElse(List.of());
        List<Integer> horizons = Stream.ofNullable(inForce.get("conditional_variance_decomposition"))
                .flatMap(option -> option.values().stream().map(value -> whole(option, value)))
                .toList();
        MomentOptions moments = new MomentOptions(
                whole("ar", MomentOptions.DEFAULT_LAGS),
                lambda == 0 ? null : lambda,
                horizons,
                inForce.containsKey("pruning"),
                band,
                oneSided > 0);
        return new Analysis(
                command.variables().stream().map(Symbol::name).toList(),
                Map.of(),
                1.0,
                whole("irf", Analysis.DEFAULT_HORIZON),
                true,
                isInLogs(),
                moments,
                paths(command),
                null,
                order(command));
    }

    private @Nullable PathOptions paths(Statement.Command command) {
        int periods = whole("periods", 0);
        if (periods == 0) {
            return null;
        }
        int drop = whole("drop", DEFAULT_DROP);
        if (drop >= periods) {
            throw new ModFileException(
                    command.location(),
                    "periods=" + periods + " leaves nothing once the first " + drop
                            + " are dropped. Raise periods, or lower drop");
        }
        return new PathOptions(periods, useSeed(), drop);
    }

    /** Higher orders add nothing to a linear model. */
    private int order(Statement.Command command) {
        int order = Objects.requireNonNullElse(givenOrder, whole("order", DEFAULT_ORDER));
        if (order < 1 || (order > 3 && !linearModel)) {
            throw new ModFileException(
                    command.location(), "order=" + order + " is not supported. Write order=3, or run with --order 3");
        }
        return linearModel ? 1 : order;
    }

    /** Removes the responses to shocks that {@code irf_shocks} leaves out. */
    void keepChosenShocks(Map<String, Map<String, List<Double>>> responses, List<String> shocks) {
        Statement.Option chosen = inForce.get("irf_shocks");
        if (chosen != null) {
            chosen.values().forEach(shock -> Names.indexOf(shock, shocks, "shock", "irf_shocks"));
            responses.keySet().retainAll(chosen.values());
        }
    }

    List<String> hidden() {
        return Stream.of("functions", "moments", "corr", "decomposition")
                .filter(table -> inForce.containsKey("no" + table))
                .toList();
    }

    private int whole(String name, int absent) {
        Statement.Option option = inForce.get(name);
        return option == null ? absent : whole(option, String.join(" ", option.values()));
    }

    private static int whole(Statement.Option option, String value) {
        double number = number(option, value);
        if (number != Math.rint(number) || number > Integer.MAX_VALUE) {
            throw new ModFileException(
                    option.location(), "the option '" + option.name() + "' takes a whole number, not " + value);
        }
        return (int) number;
    }

    private double number(String name, double absent) {
        Statement.Option option = inForce.get(name);
        return option == null ? absent : number(option, String.join(" ", option.values()));
    }

    private static double number(Statement.Option option, String value) {
        if (!value.matches("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")) {
            throw new ModFileException(
                    option.location(),
                    "the option '" + option.name() + "' takes a number of 0 or more, not '" + value + "'");
        }
        return Double.parseDouble(value);
    }
}
