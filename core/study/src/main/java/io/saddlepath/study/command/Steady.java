package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.solution.Solutions;
import java.util.List;

/** {@code steady}: the steady state, which also becomes the starting point of later searches. */
final class Steady implements Command {
    @Override
    public List<String> names() {
        return List.of("steady");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("nocheck homotopy_mode homotopy_steps")
                .noEffect(
                        "it tunes Dynare's search, which here runs until the equations hold",
                        "maxit tolf tolx solve_algo markowitz")
                .noEffect("it chooses what Dynare prints", "print noprint")
                .refused(
                        "results short of the homotopy's end would be those of other values",
                        "homotopy_force_continue");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        run.add(new Step.Steady(command.location().line(), Solutions.steadyState(run.model(), run.steadyState())));
    }
}
