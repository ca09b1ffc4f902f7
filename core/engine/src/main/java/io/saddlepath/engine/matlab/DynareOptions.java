package io.saddlepath.engine.matlab;

import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The fields of {@code options_}: which are honoured, and which cannot change a result. */
final class DynareOptions {
    /** Options of {@code stoch_simul} that have a value, with Dynare's defaults. */
    private static final Map<String, Double> VALUED = Map.of(
            "ar",
            5.0,
            "drop",
            100.0,
            "hp_filter",
            0.0,
            "one_sided_hp_filter",
            0.0,
            "irf",
            40.0,
            "order",
            2.0,
            "periods",
            0.0,
            "replic",
            50.0,
            "simul_replic",
            1.0);

    private static final Set<String> LISTS = words("conditional_variance_decomposition qz_criterium");
    private static final Set<String> FLAGS =
            words("loglinear nocorr nodecomposition nofunctions nomoments noprint pruning relative_irf");

    /** These concern display, other solvers, or how hard Dynare searches. */
    private static final Set<String> IDLE = words("""
 TeX Schur_vec_tol bayesian_irf console_mode debug dynatol graph_format impulse_responses markowitz maxit_ \
 mode_check no_graph nodisplay nograph nointeractive plot_priors plot_shock_decomp schur_vec_tol simul slowc \
 solve_algo solve_maxit solve_tolf solve_tolx stack_solve_algo steady steadystate verbosity""");

    private static final Set<String> OF_ESTIMATION = words(
            "datafile diffuse_filter first_obs forecast kalman_algo lik_init mode_compute mode_file nobs presample prior_trunc smoother varobs");

    private DynareOptions() {}

    private static Set<String> words(String list) {
        return Set.of(list.strip().split(" +"));
    }

    static StructArray defaults(DynareLayout layout) {
        Map<String, Value> fields = new TreeMap<>();
        VALUED.forEach((name, value) -> fields.put(name, Matrix.of(value)));
        LISTS.forEach(name -> fields.put(name, Matrix.EMPTY));
        FLAGS.forEach(name -> fields.put(name, Matrix.of(false)));
        Stream.of("TeX", "nograph", "nodisplay", "debug", "block", "bytecode", "k_order_solver")
                .forEach(name -> fields.put(name, Matrix.of(false)));
        fields.put("linear", Matrix.of(layout.declared().linear()));
        PlannerProblem planner = layout.declared().planner();
        fields.put(
                "instruments",
                DynareLayout.column(
                        planner == null
                                ? List.of()
                                : planner.instruments().stream()
                                        .map(Symbol::name)
                                        .toList()));
        fields.put("ramsey_policy", Matrix.of(planner != null && planner.kind() == PlannerProblem.Kind.COMMITMENT));
        fields.put(
                "discretionary_policy", Matrix.of(planner != null && planner.kind() == PlannerProblem.Kind.DISCRETION));
        return StructArray.of(fields);
    }

    static boolean isIdle(String field) {
        return IDLE.contains(field);
    }

    static boolean isOfEstimation(String field) {
        return OF_ESTIMATION.contains(field) || field.startsWith("mh_");
    }

    /** The option that an edit of a field stands for, if it is honoured. A flag is switched off by the value 0. */
    static Optional<Statement.Option> option(String field, Value value, Location location) {
        if (!(value instanceof Matrix numbers) || numbers.isText()) {
            return Optional.empty();
        }
        if (FLAGS.contains(field)) {
            return Optional.of(new Statement.Option(field, numbers.holds() ? List.of() : List.of("0"), location));
        }
        return Optional.of(new Statement.Option(
                        field,
                        Arrays.stream(numbers.values())
                                .mapToObj(x -> x == (int) x ? Integer.toString((int) x) : Double.toString(x))
                                .toList(),
                        location))
                .filter(option -> VALUED.containsKey(field) || LISTS.contains(field));
    }

    /** With the options of a command, which stay in force. */
    static StructArray after(StructArray options, List<Statement.Option> given) {
        StructArray changed = options;
        for (Statement.Option option : given) {
            String name = option.name();
            if (FLAGS.contains(name)) {
                changed = changed.with(name, Matrix.of(option.values().isEmpty()));
            } else if (name.equals("print")) {
                changed = changed.with("noprint", Matrix.of(false));
            } else if (VALUED.containsKey(name) || LISTS.contains(name)) {
                changed = changed.with(
                        name,
                        Matrix.row(option.values().stream()
                                .mapToDouble(text -> Scanning.signedNumber(text).orElse(Double.NaN))
                                .toArray()));
            }
        }
        return changed;
    }
}
