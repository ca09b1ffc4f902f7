package io.saddlepath.study.command;

import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSolver;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** {@code perfect_foresight_with_expectation_errors_solver}: a new path from each period in which a {@code learnt_in} block becomes known, to the steady state that is then expected. */
final class ExpectationErrorsSolver implements Command {
    @Override
    public List<String> names() {
        return List.of("perfect_foresight_with_expectation_errors_solver");
    }

    @Override
    public OptionTable options() {
        return PerfectForesightSolver.OPTIONS.carriedOut("constant_simulation_length");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        if (!run.foresight().isPrepared()) {
            throw options.refusal("", "this command needs perfect_foresight_with_expectation_errors_setup before it");
        }
        StackedPath first = run.foresight().course();
        int periods = first.periods();
        TreeMap<Integer, List<Statement.News>> news = new TreeMap<>(Map.of(1, new ArrayList<>()));
        for (Statement.News block : run.news()) {
            if (block.learntIn() < 1 || block.learntIn() > periods) {
                throw new ModFileException(block.location(), "here a block needs learnt_in, from 1 to " + periods);
            }
            news.computeIfAbsent(block.learntIn(), period -> new ArrayList<>()).add(block);
        }
        ForesightSolver solver = run.foresight().solver(PerfectForesightSolver.imposesBounds(command, run));
        ModelState future = run.session().branch();
        RealisedPath path = new RealisedPath(run, periods);
        StackedPath course = first;
        int start = 1;
        for (int period : news.keySet()) {
            List<Statement.News> blocks = Objects.requireNonNull(news.get(period));
            List<Statement.Assignment> lasting =
                    blocks.stream().flatMap(block -> block.terminal().stream()).toList();
            future.execute(new Statement.InitialValues(lasting, true, command.location()));
            SteadyState end = future.steadyState();
            future.workspace().setVariables(end.variables());
            StackedPath problem = course.after(
                    period - start,
                    options.has("constant_simulation_length") ? periods : periods - period + 1,
                    end.point());
            for (Statement.Assignment value : lasting) {
                for (int t = 1; t <= problem.periods(); t++) {
                    problem.setShock(
                            value.target().index(),
                            t,
                            future.workspace().shocks()[value.target().index()]);
                }
            }
            for (Statement.News block : blocks) {
                learn(block.paths(), false, problem, period, run);
                learn(block.added(), true, problem, period, run);
            }
            course = path.solve(
                    solver, problem, period, Objects.requireNonNullElse(news.higherKey(period), periods + 1) - period);
            start = period;
        }
        path.report(command, first);
    }

    private static void learn(
            List<Statement.ShockPath> paths, boolean adds, StackedPath problem, int today, RunState run)
            throws NoSolutionException {
        for (Statement.ShockPath path : paths) {
            if (path.first() < today || path.last() >= today + problem.periods()) {
                throw new ModFileException(
                        path.location(),
                        "what is learnt in period " + today + " must concern periods from then to the last");
            }
            for (int t = path.first(); t <= path.last(); t++) {
                double value = run.session().valueOf(path.valueIn(t));
                double expected = problem.shock(path.shock().index(), t - today + 1);
                problem.setShock(
                        path.shock().index(),
                        t - today + 1,
                        adds ? expected + value : path.multiplies() ? expected * value : value);
            }
        }
    }
}
