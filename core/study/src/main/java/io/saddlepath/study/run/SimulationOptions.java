package io.saddlepath.study.run;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.MomentOptions;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of {@code stoch_simul}. As in Dynare, all but {@code order} stay in force for later commands. */
final class SimulationOptions {
    private static final int DEFAULT_ORDER = 2;
    private static final int DEFAULT_DROP = 100;
    private static final long DEFAULT_SEED = 0;

    private static final Set<String> HONOURED = Set.of(
            "order",
            "irf",
            "irf_shocks",
            "ar",
            "hp_filter",
            "periods",
            "drop",
            "loglinear",
            "conditional_variance_decomposition",
            "nofunctions",
            "nomoments",
            "nocorr",
            "nodecomposition");

    /** These choose Dynare's graphs, output or algorithm. Second order is always pruned. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "graph",
            "nograph",
            "nodisplay",
            "graph_format",
            "tex",
            "print",
            "noprint",
            "irf_plot_threshold",
            "dr_display_tol",
            "contemporaneous_correlation",
            "solve_algo",
            "qz_criterium",
            "qz_zero_threshold",
            "dr",
            "dr_cycle_reduction_tol",
            "dr_logarithmic_reduction_tol",
            "dr_logarithmic_reduction_maxiter",
            "aim_solver",
            "k_order_solver",
            "sylvester",
            "sylvester_fixed_point_tol",
            "lyapunov",
            "lyapunov_fixed_point_tol",
            "lyapunov_doubling_tol",
            "hp_ngrid",
            "filtered_theoretical_moments_grid",
            "pruning",
            "replic");

    /** These options of {@code osr} tune Dynare's search, and leave the optimum where it is. */
    private static final Set<String> SEARCH = Set.of(
            "opt_algo",
            "optim",
            "maxit",
            "tolf",
            "huge_number",
            "silent_optimizer",
            "analytic_derivation",
            "analytic_derivation_mode");

    private final boolean linearModel;
    private final RunSettings settings;
    private final Map<String, Statement.Option> inForce = new HashMap<>();
    private long fileSeed = DEFAULT_SEED;
    private @Nullable Long seedUsed;

    SimulationOptions(boolean linearModel, RunSettings settings) {
        this.linearModel = linearModel;
        this.settings = settings;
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

    /** The options of the {@code stoch_simul} with which an {@code osr} ends. As in Dynare, it selects first order. */
    Analysis readAfterSearch(Statement.Command osr) {

        List<Statement.Option> rest = Stream.concat(
                        Stream.of(new Statement.Option("order", List.of("1"), osr.location())),
                        osr.options().stream().filter(option -> !SEARCH.contains(option.name())))
                .toList();
        Analysis analysis = read(new Statement.Command(osr.name(), rest, osr.variables(), osr.location()));
        if (analysis.loglinear()) {
            throw new ModFileException(
                    osr.location(),
                    "osr is not supported with loglinear. Define the logs as variables, and weigh those");
        }
        return analysis;
    }

    Analysis read(Statement.Command command) {
        inForce.remove("order");
        for (Statement.Option option : command.options()) {
            if (!HONOURED.contains(option.name()) && !WITHOUT_EFFECT.contains(option.name())) {
                throw new ModFileException(
                        option.location(),
                        "the option '" + option.name() + "' of " + command.name() + " is not supported"
                                + Names.hint(option.name(), HONOURED));
            }
            inForce.put(option.name(), option);
        }
        double lambda = number("hp_filter", 0);
        List<Integer> horizons = Stream.ofNullable(inForce.get("conditional_variance_decomposition"))
                .flatMap(option -> option.values().stream().map(value -> whole(option, value)))
                .toList();
        MomentOptions moments =
                new MomentOptions(whole("ar", MomentOptions.DEFAULT_LAGS), lambda == 0 ? null : lambda, horizons);
        return new Analysis(
                command.variables().stream().map(Symbol::name).toList(),
                Map.of(),
                1.0,
                whole("irf", Analysis.DEFAULT_HORIZON),
                true,
                inForce.containsKey("loglinear"),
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
        seedUsed = settings.seed() == null ? fileSeed : settings.seed();
        return new PathOptions(periods, seedUsed, drop);
    }

    /** Higher orders add nothing to a linear model. */
    private int order(Statement.Command command) {
        int order = Objects.requireNonNullElse(settings.order(), whole("order", DEFAULT_ORDER));
        if (order < 1 || (order > 2 && !linearModel)) {
            throw new ModFileException(
                    command.location(), "order=" + order + " is not supported. Write order=2, or run with --order 2");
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
