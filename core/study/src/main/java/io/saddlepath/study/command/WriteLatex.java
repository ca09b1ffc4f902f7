package io.saddlepath.study.command;

import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** The {@code write_latex} commands: a document of the model's equations, as they are written or at the steady state. */
final class WriteLatex implements Command {
    @Override
    public List<String> names() {
        return List.of(
                "write_latex_dynamic_model",
                "write_latex_original_model",
                "write_latex_static_model",
                "write_latex_steady_state_model");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.noEffect("the names of equations are always written", "write_equation_tags");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        String kind = command.name().replaceAll("write_latex_|_model", "");
        run.save(
                run.model().file().matlab().files().stem() + "/latex/" + kind + ".tex",
                () -> new EquationTex(run.model().file(), !kind.startsWith("st"))
                        .document(kind.equals("steady_state")));
    }
}
