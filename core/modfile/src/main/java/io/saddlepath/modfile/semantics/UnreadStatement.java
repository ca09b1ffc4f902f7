package io.saddlepath.modfile.semantics;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Statements of Dynare's that compute nothing themselves, and whose content is not read. Each is refused before a
 * computation that it would change, and passed over before the others.
 *
 * @param explanation why it is harmless if it changes nothing; otherwise a remedy
 */
public record UnreadStatement(List<String> keywords, Form form, Set<Computation> changes, String explanation) {
    /** How far the statement reaches. */
    public enum Form {
        /** To the next semicolon. */
        COMMAND,
        /** To the next {@code end;}. */
        BLOCK,
        /** It rewrites the model, so the file is refused wherever it stands. */
        MODEL_CHANGE
    }

    private static final Set<Computation> NOTHING = Set.of();
    private static final Set<Computation> EVERYTHING = EnumSet.allOf(Computation.class);
    private static final Set<Computation> ESTIMATES = Set.of(Computation.ESTIMATION, Computation.OTHER);
    private static final String GIVE_VALUES =
            "only run and foresight carry it out; elsewhere give the values in an initval block";
    private static final String CHANGES_ESTIMATES = "it would change the estimates";
    private static final String ONLY_ESTIMATION = "only estimate and run read it";
    private static final String IN_RUNS = "only run carries it out";

    public static final List<UnreadStatement> ALL = List.of(
            of(Form.COMMAND, NOTHING, "it writes or draws what is already computed", """
                    dynasave dynatype occbin_graph plot_conditional_forecast print_bytecode_dynamic_model print_bytecode_static_model rplot
                    squeeze_shock_decomposition"""),
            of(
                    Form.COMMAND,
                    NOTHING,
                    IN_RUNS,
                    "write_latex_dynamic_model write_latex_original_model write_latex_static_model write_latex_steady_state_model"),
            of(Form.BLOCK, NOTHING, IN_RUNS, "conditional_forecast_paths shock_groups"),
            of(Form.COMMAND, NOTHING, "it only sets the sample of rplot and its kind", "dsample"),
            of(
                    Form.COMMAND,
                    NOTHING,
                    "it sets up Dynare's compiler or LaTeX",
                    "compilation_setup model_local_variable"),
            of(Form.COMMAND, NOTHING, ONLY_ESTIMATION, "unit_root_vars varobs"),
            of(Form.BLOCK, NOTHING, ONLY_ESTIMATION, """
                    estimated_params estimated_params_bounds estimated_params_init heteroskedastic_shocks observation_trends"""),
            of(Form.BLOCK, NOTHING, "only a perfect-foresight path reads it, and there it is carried out", "mshocks"),
            of(Form.BLOCK, NOTHING, "only commands that are refused read it", """
                    epilogue matched_moments svar_identification"""),
            of(Form.COMMAND, ESTIMATES, CHANGES_ESTIMATES, "varexobs"),
            of(Form.BLOCK, ESTIMATES, CHANGES_ESTIMATES, """
                    deterministic_trends estimated_params_remove filter_initial_state  init2shocks irf_calibration moment_calibration """),
            of(
                    Form.BLOCK,
                    Set.of(Computation.PERTURBATION, Computation.ESTIMATION, Computation.OTHER),
                    "name the combinations of shocks under 'shocks' in a study",
                    "generate_irfs"),
            of(Form.COMMAND, EVERYTHING, GIVE_VALUES, "initval_file smoother2histval"),
            of(Form.COMMAND, EVERYTHING, "Markov-switching VARs are not solved", "markov_switching svar"),
            of(Form.MODEL_CHANGE, EVERYTHING, "write the equations out in the model block", """
                    model_options pac_model trend_component_model var_expectation_model
                    var_model"""));

    public UnreadStatement {
        keywords = List.copyOf(keywords);
        changes = Set.copyOf(changes);
    }

    private static UnreadStatement of(Form form, Set<Computation> changes, String explanation, String keywords) {
        return new UnreadStatement(
                Arrays.asList(keywords.replace('\n', ' ').split(" ", -1)), form, changes, explanation);
    }

    public static Optional<UnreadStatement> find(String keyword) {
        return ALL.stream().filter(entry -> entry.keywords.contains(keyword)).findFirst();
    }
}
