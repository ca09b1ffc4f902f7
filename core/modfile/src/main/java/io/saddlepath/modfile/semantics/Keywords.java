package io.saddlepath.modfile.semantics;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Dynare's keywords. Those with no parser of their own are sorted by what they mean for a first-order result. */
public final class Keywords {
    /** How a statement is treated. */
    public enum Treatment {
        /** A command that changes no result. */
        IDLE_COMMAND,
        /** A block that only the commands that we refuse would read. */
        IDLE_BLOCK,
        /** A command that would change what later commands compute. */
        OBSTRUCTING_COMMAND,
        OBSTRUCTING_BLOCK,
        /** A command that computes something that we do not. */
        COMPUTATION,

        /** A statement that rewrites the model wherever it stands. */
        MODEL_CHANGE
    }

    private static final Set<String> CORE = Set.of(
            "var",
            "varexo",
            "varexo_det",
            "parameters",
            "predetermined_variables",
            "trend_var",
            "log_trend_var",
            "model",
            "initval",
            "endval",
            "histval",
            "shocks",
            "steady_state_model",
            "steady",
            "check",
            "stoch_simul",
            "varobs",
            "estimated_params",
            "estimation");

    /** The statements with a parser of their own that are not everyday ones. */
    private static final Set<String> RARE_BLOCKS =
            Set.of("optim_weights", "planner_objective", "ramsey_model", "osr_params_bounds", "verbatim");

    private static final Set<String> RARE_COMMANDS = Set.of(
            "change_type",
            "discretionary_policy",
            "evaluate_planner_objective",
            "ramsey_policy",
            "external_function",
            "histval_file",
            "load_params_and_steady_state",
            "model_diagnostics",
            "osr",
            "osr_params",
            "periods",
            "resid");

    private static final Map<String, Treatment> TREATMENTS = new HashMap<>();

    static {
        put(Treatment.IDLE_COMMAND, """
                compilation_setup dsample dynasave dynatype model_local_variable
                print_bytecode_dynamic_model print_bytecode_static_model rplot
                unit_root_vars varexobs varobs write_latex_dynamic_model write_latex_original_model
                write_latex_static_model write_latex_steady_state_model
                """);
        put(Treatment.IDLE_BLOCK, """
                conditional_forecast_paths deterministic_trends epilogue estimated_params estimated_params_bounds
                estimated_params_init estimated_params_remove filter_initial_state generate_irfs heteroskedastic_shocks
                init2shocks irf_calibration matched_moments moment_calibration mshocks observation_trends
                occbin_constraints ramsey_constraints shock_groups svar_identification
                """);
        put(Treatment.OBSTRUCTING_COMMAND, "initval_file markov_switching sigma_e smoother2histval svar");
        put(Treatment.OBSTRUCTING_BLOCK, "homotopy_setup");
        put(Treatment.COMPUTATION, """
                bvar_density bvar_forecast calib_smoother conditional_forecast dynare_sensitivity estimation
                extended_path forecast identification initial_condition_decomposition
                method_of_moments model_comparison ms_compute_mdd ms_compute_probabilities ms_estimation ms_forecast
                ms_irf ms_simulation ms_variance_decomposition occbin_graph occbin_setup occbin_solver
                occbin_write_regimes perfect_foresight_setup perfect_foresight_solver
                perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver
                plot_conditional_forecast plot_shock_decomposition posterior_function prior_function
                realtime_shock_decomposition sbvar sensitivity shock_decomposition simul squeeze_shock_decomposition
                """);

        put(Treatment.MODEL_CHANGE, """
                model_options model_remove model_replace pac_model trend_component_model var_expectation_model var_model
                var_remove
                """);
    }

    private Keywords() {}

    private static void put(Treatment treatment, String keywords) {
        for (String keyword : keywords.strip().replace('\n', ' ').split(" ", -1)) {
            TREATMENTS.put(keyword, treatment);
        }
    }

    /** Whether a core keyword is also an ordinary word, which only a following ';' or '(' marks as the keyword. */
    public static boolean mayBeName(String keyword) {
        return Set.of("model", "steady", "check", "shocks", "estimation").contains(keyword);
    }

    /** Whether a keyword is one of the everyday ones, which show where a statement starts. */
    public static boolean isCore(String keyword) {
        return CORE.contains(keyword);
    }

    /** Whether a word opens a declaration or a block, without which the lines after it cannot be understood. */
    public static boolean shapesFile(String word) {
        Treatment treatment = treatment(word);
        return treatment == null
                ? RARE_BLOCKS.contains(word)
                        || (isCore(word)
                                && !Set.of("steady", "check", "stoch_simul").contains(word))
                : !Set.of(Treatment.IDLE_COMMAND, Treatment.OBSTRUCTING_COMMAND, Treatment.COMPUTATION)
                        .contains(treatment);
    }

    /** Whether a word opens a command that computes a result, or could change one. */
    public static boolean isCommand(String word) {
        return !shapesFile(word)
                && treatment(word) != Treatment.IDLE_COMMAND
                && (isCore(word) || RARE_COMMANDS.contains(word) || treatment(word) != null);
    }

    public static @Nullable Treatment treatment(String keyword) {
        return TREATMENTS.get(keyword);
    }
}
