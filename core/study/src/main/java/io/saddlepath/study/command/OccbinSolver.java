package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.bounds.PiecewiseSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.Smoother;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.analysis.SolutionAnalysis;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** {@code occbin_setup} and {@code occbin_solver}: the piecewise-linear path from the steady state under {@code shocks(surprise)}. */
final class OccbinSolver implements Command {
    @Override
    public List<String> names() {
        return List.of("occbin_setup", "occbin_solver");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("simul_periods simul_check_ahead_periods")
                .noEffect(
                        "it tunes Dynare's search for the regimes",
                        "simul_maxit simul_curb_retrench simul_debug simul_reset_check_ahead_periods simul_max_check_ahead_periods simul_reset_regime_in_new_period")
                .refused("a guess that goes round in a circle is no path", "simul_periodic_solution");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = run.occbin().optionsWith(command);
        if (!run.solver().isBounded()) {
            throw options.refusal("", command.name() + " needs an occbin_constraints block");
        }
        if (command.name().equals("occbin_setup")) {
            return;
        }
        DMatrixRMaj shocks = surprises(run);
        int periods = Math.max(shocks.numCols, options.whole("simul_periods", 100, 1, PathOptions.MAX_PERIODS));
        SteadyState steadyState = run.steadyState();
        if ((long) periods * run.model().layout().variables() > SolutionAnalysis.MAX_NUMBERS) {
            throw options.refusal(
                    "simul_periods", "the path would hold more than " + SolutionAnalysis.MAX_NUMBERS + " numbers");
        }
        PiecewiseSolver solver = run.occbin()
                .solver(
                        run.solver(),
                        steadyState,
                        options.whole(
                                "simul_check_ahead_periods", PiecewiseSolver.LOOK_AHEAD, 2, Analysis.MAX_HORIZON));
        PiecewiseSolver.Path path = solver.path(shocks, periods);
        DMatrixRMaj sequence = new DMatrixRMaj(shocks.numRows, periods);
        Matrices.place(shocks, sequence, 0, 0);
        DMatrixRMaj levels = inLevels(path.variables(), steadyState, periods);
        Map<String, List<Integer>> binds = new LinkedHashMap<>(path.binds());
        binds.replaceAll((name, when) ->
                when.stream().filter(period -> period <= periods).toList());
        PathStep step = PathStep.of(
                        command.name(),
                        command.location().line(),
                        PathStep.numbered(periods),
                        run.byVariable(levels, List.of()),
                        run.byShock(sequence))
                .withBinds(binds);
        run.occbin().keep(step);
        run.add(step);
        run.setResult("occbin", () -> {
            StateSpace relaxed = solver.relaxed();
            DMatrixRMaj linear = inLevels(
                    Smoother.follow(relaxed, new DMatrixRMaj(relaxed.transition().numRows, 1), sequence),
                    steadyState,
                    periods);
            return StructArray.NO_FIELDS.with(
                    "simul",
                    StructArray.NO_FIELDS
                            .with("piecewise", Matrix.of(Matrices.transposed(levels)))
                            .with("linear", Matrix.of(Matrices.transposed(linear)))
                            .with("ys", Matrix.column(steadyState.variables()))
                            .with("shocks_sequence", Matrix.of(Matrices.transposed(shocks))));
        });
    }

    private static DMatrixRMaj surprises(RunState run) throws NoSolutionException {
        List<Statement.News> blocks =
                run.news().stream().filter(block -> block.learntIn() == 0).toList();
        List<Statement.ShockPath> paths = blocks.stream()
                .flatMap(block -> Stream.concat(block.paths().stream(), block.added().stream()))
                .toList();
        for (Statement.ShockPath path : paths) {
            if (path.first() < 1
                    || path.last() > PathOptions.MAX_PERIODS
                    || path.multiplies()
                    || blocks.stream().anyMatch(block -> block.added().contains(path))) {
                throw new ModFileException(
                        path.location(), "a surprise has 'values', in periods from 1 to " + PathOptions.MAX_PERIODS);
            }
        }
        DMatrixRMaj shocks = new DMatrixRMaj(
                run.model().layout().shocks(),
                paths.stream().mapToInt(Statement.ShockPath::last).max().orElse(1));
        for (Statement.ShockPath path : paths) {
            for (int t = path.first(); t <= path.last(); t++) {
                shocks.set(path.shock().index(), t - 1, run.session().valueOf(path.valueIn(t)));
            }
        }
        return shocks;
    }

    private static DMatrixRMaj inLevels(DMatrixRMaj deviations, SteadyState steadyState, int periods) {
        DMatrixRMaj levels = new DMatrixRMaj(deviations.numRows, periods);
        Arrays.setAll(
                levels.data, at -> steadyState.valueOf(at / periods) + deviations.get(at / periods, at % periods));
        return levels;
    }
}
