package io.saddlepath.study.command;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSolver;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;

/** {@code extended_path} (Fair and Taylor, 1983): each period has random shocks, and a perfect-foresight path on which none follows. */
final class ExtendedPath implements Command {
    @Override
    public List<String> names() {
        return List.of("extended_path");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("periods solver_periods order lmmcp")
                .refused("only order=0 is carried out", "hybrid");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        if (options.whole("order", 0, 0, 100) != 0) {
            throw options.refusal("order", "only order=0, in which no later shock is expected, is supported");
        }
        if (!options.has("periods")) {
            throw options.refusal("", "extended_path needs the option periods");
        }
        int periods = options.whole("periods", 1, 1, PathOptions.MAX_PERIODS);
        int horizon = options.whole("solver_periods", 200, 1, Analysis.MAX_HORIZON);
        ForesightSolver solver = run.foresight().solver(PerfectForesightSolver.imposesBounds(command, run));
        double[] rest = run.steadyState().point();
        StackedPath first = solver.course(horizon, rest, rest);
        InitialState history = run.startingPoint();
        for (Declaration variable : run.model().file().model().endogenous()) {
            for (int t = 0; first.covers(t); t--) {
                int index = variable.symbol().index();
                first.setVariable(
                        index,
                        t,
                        history.past().apply(new DatedName(variable.name(), t)).orElse(first.terminal(index)));
            }
        }
        DMatrixRMaj loading = Cholesky.lower(run.session().shocks().matrix()).orElseThrow();
        IntFunction<DMatrixRMaj> draws =
                Trajectories.normal(loading.numCols, run.simulationOptions().useSeed());
        RealisedPath path = new RealisedPath(run, periods);
        StackedPath problem = first;
        for (int t = 1; t <= periods; t++) {
            DMatrixRMaj shocks = Matrices.times(loading, draws.apply(t));
            for (int j = 0; j < shocks.numRows; j++) {
                problem.setShock(j, 1, problem.shock(j, 1) + shocks.get(j));
            }
            problem = path.solve(solver, problem, t, 1).after(1, horizon, rest);
        }
        path.report(command, first);
    }
}
