package io.saddlepath.modfile.matlab;

import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Optional;

/** A file whose MATLAB needs the interpreter: that code, with Dynare's own statements as hosted instructions within it. */
public interface Script {
    Program program();

    /** What is wrong with a line on which one of Dynare's commands stands after MATLAB code. */
    Optional<String> misplacedCommand(Place place);

    /** Starts a run, whose statements go to the workspace. Any number of runs may be under way. */
    Statements open(MatlabWorkspace workspace);

    /** Dynare's statements in one run. */
    interface Statements {
        MatlabSession session();

        /** Carries out a hosted instruction, and says whether the run should go on. */
        boolean carryOut(int number);

        /** The same for a command that MATLAB calls as a function. */
        boolean call(String command, List<Statement.Option> options, List<Symbol> variables, Location location);

        /** Reports what is still due at the end. */
        void finish();
    }
}
