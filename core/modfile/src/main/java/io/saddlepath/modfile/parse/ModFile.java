package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.matlab.MatlabCode;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.StudyDefaults;
import java.util.List;

/**
 * A model file, read.
 *
 * @param steadyStateModel the assignments of {@code steady_state_model}, empty if there is no such block
 * @param statements what the file does; with a script, only what precedes it, until a run has been recorded
 * @param helperCount how many {@link Symbol.Kind#HELPER} symbols the file has
 * @param notices what was passed over
 */
public record ModFile(
        Model model,
        List<Statement.Assignment> steadyStateModel,
        List<Statement> statements,
        int helperCount,
        List<Notice> notices,
        StudyDefaults defaults,
        MatlabCode matlab,
        ModelBounds bounds) {
    public ModFile {
        steadyStateModel = List.copyOf(steadyStateModel);
        statements = List.copyOf(statements);
        notices = List.copyOf(notices);
    }

    /** Whether formulas or a function give the steady state, so that it need not be searched for. */
    public boolean givesSteadyState() {
        return !steadyStateModel.isEmpty() || matlab.steadyStateFile() != null;
    }

    public ModFile with(List<Statement> newStatements, List<Notice> newNotices) {
        return new ModFile(model, steadyStateModel, newStatements, helperCount, newNotices, defaults, matlab, bounds);
    }
}
