package io.saddlepath.study.command;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** One of Dynare's commands. To add one, implement this and list the class in {@link Commands#ALL}. */
public interface Command {
    /** Its keywords, in lower case. */
    List<String> names();

    OptionTable options();

    /** The options where the command gives no output of its own: under solve, compare, foresight and estimate. */
    default OptionTable optionsWithoutOutput() {
        return options();
    }

    /** Adds the command's results to the run. Its options have been checked against {@link #options}. */
    void run(Statement.Command command, RunState run) throws NoSolutionException;
}
