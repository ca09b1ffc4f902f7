package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** The options of the blocks and statements that are carried out while a file is read. */
public final class BlockOptions {
    public static final OptionTable MODEL = OptionTable.NONE
            .carriedOut("linear")
            .noEffect(
                    "it chooses how Dynare compiles or checks the model",
                    "use_dll block bytecode cutoff mfs static_mfs no_static parallel_local_files balanced_growth_test_tol")
            .noEffect(
                    "it changes only the terminal condition of a perfect-foresight path, and is refused before one",
                    "differentiate_forward_vars");

    public static final OptionTable INITVAL = OptionTable.NONE.carriedOut("all_values_required learnt_in");

    public static final OptionTable HISTVAL =
            OptionTable.NONE.noEffect("it only makes Dynare stop where a value is missing", "all_values_required");

    public static final OptionTable SHOCKS = OptionTable.NONE.carriedOut("overwrite surprise learnt_in");

    public static final OptionTable PERFECT_FORESIGHT_SETUP = OptionTable.NONE
            .carriedOut("periods")
            .refused("give the values in initval, histval and shocks blocks", "datafile");

    /** Those of {@code ramsey_model}. With those of {@code stoch_simul}, also of the planners' other commands. */
    public static final OptionTable PLANNER = OptionTable.NONE
            .carriedOut("planner_discount instruments")
            .noEffect("it names the discount factor in LaTeX", "planner_discount_latex_name")
            .noEffect("it tunes Dynare's iteration, which here runs until it has converged", "discretionary_tol maxit");

    private BlockOptions() {}

    /** The period in which a block's values become known. */
    static int learntIn(List<Statement.Option> options) {
        return options.stream()
                .filter(option -> option.name().equals("learnt_in"))
                .mapToInt(option -> {
                    if (!String.join(" ", option.values()).matches("[1-9]\\d{0,6}")) {
                        throw new ModFileException(option.location(), "learnt_in takes a period from 1");
                    }
                    return Integer.parseInt(option.values().get(0));
                })
                .findFirst()
                .orElse(1);
    }
}
