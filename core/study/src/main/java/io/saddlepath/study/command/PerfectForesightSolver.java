package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightPath;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** {@code perfect_foresight_solver}, and the second half of {@code simul}: the path of the last setup's problem. */
final class PerfectForesightSolver implements Command {

    static final OptionTable OPTIONS = OptionTable.NONE
            .noEffect("it tunes Dynare's search, which here runs until the equations hold", """
                        maxit tolf tolx markowitz minimal_solving_periods no_homotopy robust_lin_solve stack_solve_algo
                        endogenous_terminal_period""")
            .carriedOut("lmmcp solve_algo")
            .noEffect("it chooses what Dynare prints", "print noprint")
            .refused("remove it to solve the nonlinear model", "linear_approximation");

    @Override
    public List<String> names() {
        return List.of("perfect_foresight_solver");
    }

    @Override
    public OptionTable options() {
        return OPTIONS;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        run.news().stream().findFirst().ifPresent(block -> {
            throw new ModFileException(
                    block.location(),
                    "under perfect foresight all shocks are known in period 1; for this block use "
                            + (block.learntIn() == 0
                                    ? "occbin_solver"
                                    : "perfect_foresight_with_expectation_errors_solver"));
        });
        run.add(solve(command, run));
    }

    private static Step.Foresight solve(Statement.Command command, RunState run) throws NoSolutionException {
        CompiledModel model = run.model();
        ForesightPath path = run.foresight().solve(imposesBounds(command, run));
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

    /** Whether a command asks for the model's bounds. If it has some and does not, a notice says so. */
    static boolean imposesBounds(Statement.Command command, RunState run) {
        Options options = new Options(command);
        boolean asked =
                options.has("lmmcp") || options.text("solve_algo").orElse("").matches("1[01]");
        ModFile file = run.model().file();
        file.model().equations().stream()
                .filter(equation -> !asked && equation.tags().containsKey("mcp"))
                .forEach(equation -> run.note(equation.location()
                        + ": as in Dynare without lmmcp, the bound in this mcp tag is not imposed"));
        if (!file.bounds().onPlanner().isEmpty()) {
            run.note(command.location()
                    + (asked
                            ? ": as in Dynare, ramsey_constraints take the planner's objective for a loss, to be made small"
                            : ": as in Dynare without lmmcp, ramsey_constraints are not imposed"));
        }
        if (run.solver().isBounded()) {
            run.note(command.location()
                    + ": occbin_constraints are not imposed on this path; use mcp tags, or occbin_solver");
        }
        return asked;
    }

    private static List<Double> series(StackedPath course, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, course.periods())
                .mapToDouble(value)
                .boxed()
                .toList();
    }
}
