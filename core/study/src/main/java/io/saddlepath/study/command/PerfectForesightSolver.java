package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightPath;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** {@code perfect_foresight_solver}, and the second half of {@code simul}: the path of the last setup's problem. */
final class PerfectForesightSolver implements Command {
    private static final String BOUNDS = "write the bound with max or min";

    @Override
    public List<String> names() {
        return List.of("perfect_foresight_solver");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .noEffect("it tunes Dynare's search, which here runs until the equations hold", """
                        maxit tolf tolx markowitz minimal_solving_periods no_homotopy robust_lin_solve stack_solve_algo
                        endogenous_terminal_period""")
                .noEffect("it tunes Dynare's search; 10 and 11, which impose bounds, are refused", "solve_algo")
                .noEffect("it chooses what Dynare prints", "print noprint")
                .refused(BOUNDS, "lmmcp")
                .refused("remove it to solve the nonlinear model", "linear_approximation");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        for (Statement.Option option : command.options()) {
            if (option.name().equals("solve_algo")
                    && String.join(" ", option.values()).matches("1[01]")) {
                throw new ModFileException(
                        option.location(),
                        "complementarity problems (solve_algo=10 or 11) are not supported; " + BOUNDS);
            }
        }
        run.add(solve(command, run));
    }

    private static Step.Foresight solve(Statement.Command command, RunState run) throws NoSolutionException {
        CompiledModel model = run.model();
        for (Equation equation : model.file().model().equations()) {
            if (equation.tags().containsKey("mcp")) {
                run.note(
                        equation.location() + ": as in Dynare without lmmcp, the bound in this mcp tag is not imposed");
            }
        }
        ForesightPath path = run.foresight().solve();
        path.cautions().forEach(caution -> run.note(command.location() + ": " + caution));
        StackedPath course = path.course();
        Map<String, List<Double>> paths = new LinkedHashMap<>();
        Map<String, Double> terminal = new LinkedHashMap<>();
        for (Declaration variable : model.file().model().endogenous()) {
            int index = variable.symbol().index();
            paths.put(variable.name(), series(course, period -> course.variable(index, period)));
            terminal.put(variable.name(), course.terminal(index));
        }
        Map<String, List<Double>> shocks = new LinkedHashMap<>();
        for (Declaration shock : model.file().model().exogenous()) {
            shocks.put(
                    shock.name(),
                    series(course, period -> course.shock(shock.symbol().index(), period)));
        }
        return new Step.Foresight(
                command.location().line(),
                course.periods(),
                paths,
                shocks,
                terminal,
                path.residual(),
                path.homotopySteps());
    }

    private static List<Double> series(StackedPath course, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, course.periods())
                .mapToDouble(value)
                .boxed()
                .toList();
    }
}
