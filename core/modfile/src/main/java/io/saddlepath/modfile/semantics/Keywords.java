package io.saddlepath.modfile.semantics;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells Dynare's keywords from MATLAB's names. */
public final class Keywords {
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
    private static final Set<String> RARE_BLOCKS = Set.of(
            "optim_weights",
            "planner_objective",
            "ramsey_model",
            "osr_params_bounds",
            "homotopy_setup",
            "occbin_constraints",
            "ramsey_constraints",
            "verbatim");

    private static final Set<String> RARE_COMMANDS = Set.of(
            "change_type",
            "external_function",
            "histval_file",
            "load_params_and_steady_state",
            "osr_params",
            "periods");

    private Keywords() {}

    /** The statements that are read by a parser of their own, in alphabetical order. */
    public static List<String> parsed() {
        return Stream.of(CORE, RARE_BLOCKS, RARE_COMMANDS)
                .flatMap(Set::stream)
                .sorted()
                .toList();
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
        return RARE_BLOCKS.contains(word)
                || (isCore(word)
                        && !Set.of("steady", "check", "stoch_simul", "estimation", "varobs")
                                .contains(word))
                || UnreadStatement.find(word)
                        .filter(entry -> entry.form() != UnreadStatement.Form.COMMAND)
                        .isPresent();
    }

    /** Whether a word opens a command that computes a result, or could change one. */
    public static boolean isCommand(String word) {
        return !shapesFile(word)
                && (RARE_COMMANDS.contains(word)
                        || Computation.of(word).isPresent()
                        || UnreadStatement.find(word)
                                .filter(entry -> !entry.changes().isEmpty())
                                .isPresent());
    }
}
