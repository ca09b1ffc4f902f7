package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Notice;
import java.util.List;

/**
 * A model file, read.
 *
 * @param steadyStateModel the assignments of {@code steady_state_model}, empty if there is no such block
 * @param helperCount how many {@link Symbol.Kind#HELPER} symbols the file has
 * @param notices what was passed over
 */
public record ModFile(
        Model model,
        List<Statement.Assignment> steadyStateModel,
        List<Statement> statements,
        int helperCount,
        List<Notice> notices,
        StudyDefaults defaults) {
    public ModFile {
        steadyStateModel = List.copyOf(steadyStateModel);
        statements = List.copyOf(statements);
        notices = List.copyOf(notices);
    }
}
