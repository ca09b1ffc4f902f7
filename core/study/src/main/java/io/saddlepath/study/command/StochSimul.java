package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.solution.Solutions;
import java.util.List;
import java.util.Map;

/** {@code stoch_simul}: the perturbation solution with its moments, responses and simulated paths. */
final class StochSimul implements Command {
    static final OptionTable SOLVER_OPTIONS = OptionTable.NONE
            .noEffect(
                    "it tunes Dynare's solvers, and here each solution is checked by its residual",
                    "solve_algo qz_zero_threshold")
            .noEffect("it is refused if it would sort any root otherwise than 1.000001 does", "qz_criterium");

    static final OptionTable OPTIONS = OptionTable.NONE
            .carriedOut("""
                    order irf irf_shocks ar hp_filter periods drop loglinear conditional_variance_decomposition pruning
                    nofunctions nomoments nocorr nodecomposition""")
            .and(SOLVER_OPTIONS)
            .noEffect("it chooses what Dynare draws or prints", """
                    graph nograph nodisplay graph_format tex print noprint irf_plot_threshold dr_display_tol
                    contemporaneous_correlation""")
            .noEffect("it chooses among Dynare's algorithms for the same numbers", """
                    dr dr_cycle_reduction_tol dr_logarithmic_reduction_tol dr_logarithmic_reduction_maxiter aim_solver
                    k_order_solver sylvester sylvester_fixed_point_tol lyapunov lyapunov_fixed_point_tol
                    lyapunov_doubling_tol hp_ngrid filtered_theoretical_moments_grid""")
            .noEffect("responses here are computed, not averaged over simulations", "replic")
            .noted("Dynare writes further paths to a file, and here only the first is simulated", "simul_replic")
            .refused("of the filters only hp_filter is carried out", "one_sided_hp_filter bandpass_filter")
            .refused("set the standard deviations to 1, or give the shocks' sizes in a study", "relative_irf")
            .refused("remove it, since spectra are not computed", "spectral_density")
            .refused("agents here always observe the whole state", "partial_information");

    static final OptionTable WITHOUT_OUTPUT = OPTIONS.noEffect("the study or the command line chooses the output", """
                    irf irf_shocks ar drop conditional_variance_decomposition nofunctions nomoments nocorr
                    nodecomposition simul_replic spectral_density""")
            .noEffect("it matters only beyond first order", "pruning")
            .noted("variances and responses here are of first order", "order")
            .noted("variances here are unfiltered", "hp_filter one_sided_hp_filter bandpass_filter")
            .noted("variances here are exact, not those of a simulated sample", "periods")
            .noted("responses here are to shocks of the stated size", "relative_irf");

    @Override
    public List<String> names() {
        return List.of("stoch_simul");
    }

    @Override
    public OptionTable options() {
        return OPTIONS;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        run.add(simulate(command, run.simulationOptions().read(command), run));
    }

    @Override
    public OptionTable optionsWithoutOutput() {
        return WITHOUT_OUTPUT;
    }

    static Step simulate(Statement.Command command, Analysis analysis, RunState run) throws NoSolutionException {
        run.steadyState();
        SolvedModel solved = run.solve();
        SolutionAnalysis analyst = new SolutionAnalysis(Solutions.of(run.model(), solved, analysis.order()), analysis);
        SolutionAnalysis.orderNotice(analysis).ifPresent(run::note);
        Moments moments = analyst.moments().orElseThrow();
        SolutionAnalysis.unitRootNotice(moments.variance()).ifPresent(run::note);
        Map<String, Map<String, List<Double>>> responses = analyst.responses();
        run.simulationOptions().keepChosenShocks(responses, analyst.solution().shocks());
        SolutionAnalysis.Simulation simulation = analyst.simulation();
        return new Step.StochasticSimulation(
                command.location().line(),
                analysis,
                Solutions.determinacy(solved.rule()),
                analyst.solution(),
                moments,
                responses,
                simulation.paths(),
                simulation.moments(),
                run.simulationOptions().hidden());
    }
}
