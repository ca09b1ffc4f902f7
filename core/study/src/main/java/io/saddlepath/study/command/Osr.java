package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.engine.OptimalSimpleRule;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.List;

/** {@code osr}: reports the rule that {@link OptimalSimpleRule} found, and goes on as {@code stoch_simul} at first order. */
final class Osr implements Command {
    private static final OptionTable SEARCH_OPTIONS = OptionTable.NONE.noEffect(
            "it tunes Dynare's search, and leaves the optimum where it is",
            "opt_algo optim maxit tolf huge_number silent_optimizer analytic_derivation analytic_derivation_mode");

    @Override
    public List<String> names() {
        return List.of("osr");
    }

    @Override
    public OptionTable options() {
        return StochSimul.OPTIONS.and(SEARCH_OPTIONS);
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        List<Statement.Option> options = new ArrayList<>(command.options());
        options.add(0, new Statement.Option("order", List.of("1"), command.location()));
        Analysis analysis = run.simulationOptions()
                .read(new Statement.Command(command.name(), options, command.variables(), command.location()));
        if (analysis.loglinear()) {
            throw notInLogs(command.location());
        }
        OptimalSimpleRule.Found found = run.session().optimalRule().orElseThrow();
        found.cautions().forEach(run::note);
        Optimum optimum = Solutions.optimum(found.names(), found.result());
        run.add(new Step.OptimalRule(
                command.location().line(), optimum.parameters(), found.result().loss(), optimum.binding()));
        run.add(StochSimul.simulate(command, analysis, run));
    }

    @Override
    public OptionTable optionsWithoutOutput() {
        return StochSimul.WITHOUT_OUTPUT.and(SEARCH_OPTIONS);
    }

    static ModFileException notInLogs(Location command) {
        return new ModFileException(
                command, "osr is not supported with loglinear. Define the logs as variables, and weigh those");
    }
}
