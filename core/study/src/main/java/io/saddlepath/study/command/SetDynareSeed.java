package io.saddlepath.study.command;

import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** {@code set_dynare_seed}: the seed of later simulations. */
final class SetDynareSeed implements Command {
    @Override
    public List<String> names() {
        return List.of("set_dynare_seed");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.carriedOut("seed");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        run.simulationOptions().seed(command);
    }
}
