package io.saddlepath.modfile.parse;

import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.MatlabWorkspace;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script whose hosted statements are read again each time that they are reached, when the values of the MATLAB names
 * in them are known.
 *
 * @param context of the first reading
 * @param needed the parameters that a computation reads
 */
record ParsedScript(
        Program program, Context context, List<Hosted> hosted, Map<Place, String> misplaced, Set<Symbol> needed)
        implements Script {
    /**
     * One of Dynare's statements.
     *
     * @param declared how many names are declared by its end
     * @param fault why it cannot be read, which matters only if it is reached
     */
    record Hosted(int offset, int declared, @Nullable ModFileException fault) {}

    @Override
    public Optional<String> misplacedCommand(Place place) {
        return Optional.ofNullable(misplaced.get(place));
    }

    @Override
    public Statements open(MatlabWorkspace workspace) {
        Context run = context.running(workspace, needed);
        ActionParser actions = new ActionParser(run, new PlannerParser(run, new ModelScope(run)));
        return new Statements() {
            @Override
            public MatlabSession session() {
                return run.session();
            }

            @Override
            public boolean carryOut(int number) {
                Hosted statement = hosted.get(number);
                if (statement.fault() != null) {
                    throw statement.fault();
                }
                run.symbols().showOnly(statement.declared());
                run.expressions().resetCount();
                run.lexer().seek(statement.offset());
                actions.statement(run.lexer().next());
                return !actions.hasStopped();
            }

            @Override
            public boolean call(
                    String command, List<Statement.Option> options, List<Symbol> variables, Location location) {
                run.expressions().resetCount();
                actions.call(command, options, variables, location);
                return !actions.hasStopped();
            }

            @Override
            public void finish() {
                actions.finish();
            }
        };
    }
}
