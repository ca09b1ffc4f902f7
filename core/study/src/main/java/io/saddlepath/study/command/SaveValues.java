package io.saddlepath.study.command;

import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** {@code save_params_and_steady_state}: a file with a name and its value on each line. */
final class SaveValues implements Command {
    @Override
    public List<String> names() {
        return List.of("save_params_and_steady_state");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.carriedOut("filename");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        Model model = run.model().file().model();
        StringBuilder text = new StringBuilder();
        for (List<Declaration> names : List.of(model.parameters(), model.endogenous(), model.exogenous())) {
            names.forEach(name -> text.append(name.name() + " "
                    + run.session().workspace().evaluate(new Expr.Reference(name.symbol(), 0, command.location()))
                    + "\n"));
        }
        run.save(new Options(command).text("filename").orElseThrow(), text::toString);
    }
}
