package io.saddlepath.modfile.semantics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of result that Dynare's commands compute, each with its commands, whether or not they are carried out. */
public enum Computation {
    STEADY_STATE("the steady state", "resid steady"),
    PERTURBATION("a perturbation solution", """
            check model_diagnostics model_info stoch_simul osr ramsey_policy discretionary_policy
            evaluate_planner_objective"""),
    FORESIGHT("a perfect-foresight path", "perfect_foresight_setup perfect_foresight_solver simul"),
    ESTIMATION("an estimation", "estimation"),
    OTHER("another result", """
            bvar_density bvar_forecast calib_smoother conditional_forecast dynare_sensitivity extended_path forecast
            identification initial_condition_decomposition method_of_moments model_comparison ms_compute_mdd
            ms_compute_probabilities ms_estimation ms_forecast ms_irf ms_simulation ms_variance_decomposition
            occbin_setup occbin_solver occbin_write_regimes
            perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver
            plot_shock_decomposition posterior_function prior_function
            realtime_shock_decomposition sbvar sensitivity shock_decomposition""");

    private final String description;
    private final String commands;

    Computation(String description, String commands) {
        this.description = description;
        this.commands = " " + commands.replace('\n', ' ') + " ";
    }

    /** What a keyword computes, if it is a command that computes anything. */
    public static Optional<Computation> of(String keyword) {
        return Stream.of(values())
                .filter(kind -> kind.commands.contains(" " + keyword + " "))
                .findFirst();
    }

    public String description() {
        return description;
    }

    public List<String> commands() {
        return List.of(commands.strip().split(" ", -1));
    }
}
