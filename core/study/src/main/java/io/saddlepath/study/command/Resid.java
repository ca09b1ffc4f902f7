package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.solution.Tables;
import java.util.List;
import java.util.stream.IntStream;

/** {@code resid}: the static equations' residuals at the present values. */
final class Resid implements Command {
    @Override
    public List<String> names() {
        return List.of("resid");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        EquationSet equations = run.model().statics().equations();
        List<String> labels =
                IntStream.range(0, equations.size()).mapToObj(equations::label).toList();
        run.add(new Step.Residuals(
                command.location().line(), Tables.withGaps(labels, run.session().residuals())));
    }
}
