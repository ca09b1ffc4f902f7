package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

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
                    nofunctions nomoments nocorr nodecomposition one_sided_hp_filter bandpass_filter relative_irf""")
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
            .noted("Dynare has dropped it, and it changes no result", "linear dr_algo simul_algo")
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

    static Step simulate(Statement.Command command, Analysis asked, RunState run) throws NoSolutionException {
        run.steadyState();
        if (run.solver().isBounded()) {
            run.note(command.location()
                    + ": as in Dynare, these results are those of the model in which no constraint binds");
        }
        SolvedModel solved = run.solve();
        Analysis analysis = fromHistory(asked, solved, run);
        Solution solution = Solutions.of(run.model(), solved, analysis.order());
        SolutionAnalysis analyst = new SolutionAnalysis(solution, analysis);
        analyst.orderNotice().ifPresent(run::note);
        Moments moments = analyst.moments().orElseThrow();
        SolutionAnalysis.unitRootNotice(moments.variance()).ifPresent(run::note);
        Map<String, Map<String, List<Double>>> responses =
                run.simulationOptions().hasRelativeResponses()
                        ? relativeResponses(solution, analysis)
                        : analyst.responses();
        if (run.simulationOptions().hasRelativeResponses()) {
            run.note(command.location() + ": as relative_irf asks, responses are 100 times those to a shock of size "
                    + (analysis.order() == 1 ? "1" : "0.01"));
        }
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
                run.simulationOptions().hidden(),
                MeasurementErrorShares.of(run, analyst.solution(), analysis, moments),
                Map.of());
    }

    private static Analysis fromHistory(Analysis asked, SolvedModel solved, RunState run) throws NoSolutionException {
        PathOptions paths = asked.paths();
        if (paths == null) {
            return asked;
        }
        DMatrixRMaj start = run.startingStates(solved, asked.loglinear());
        List<DatedName> states = solved.rule().states();
        Map<String, Double> deviations =
                Tables.named(states.stream().map(DatedName::toString).toList(), j -> start.get(j) != 0, j -> {
                    double level =
                            solved.steadyState().level(states.get(j).name()).orElse(0);
                    return asked.loglinear() && level > 0 ? start.get(j) / level : start.get(j);
                });
        return new Analysis(
                asked.variables(),
                asked.shocks(),
                asked.scale(),
                asked.horizon(),
                asked.cholesky(),
                asked.loglinear(),
                asked.moments(),
                new PathOptions(paths.periods(), paths.seed(), paths.drop(), deviations),
                null,
                asked.order());
    }

    private static Map<String, Map<String, List<Double>>> relativeResponses(Solution solution, Analysis analysis) {
        List<String> shocks = solution.shocks();
        DMatrixRMaj factor = Cholesky.lower(Tables.matrix(solution.shockCovariance(), shocks.size()))
                .orElseThrow();
        double size = analysis.order() == 1 ? 1 : 0.01;
        Map<String, Map<String, Double>> sizes = Tables.named(
                shocks,
                j -> factor.get(j, j) > 0,
                j -> Tables.named(shocks, i -> factor.get(i, j) != 0, i -> size * factor.get(i, j) / factor.get(j, j)));
        return new SolutionAnalysis(
                        solution,
                        new Analysis(
                                analysis.variables(),
                                sizes,
                                100.0,
                                analysis.horizon(),
                                false,
                                analysis.loglinear(),
                                null,
                                null,
                                null,
                                analysis.order()))
                .responses();
    }
}
