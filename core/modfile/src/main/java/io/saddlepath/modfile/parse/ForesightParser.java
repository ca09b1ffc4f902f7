package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a perfect-foresight simulation. What the blocks give is gathered into the next setup, with the
 * values that it had at its own line. A value that cannot be had matters only once a setup needs it.
 */
final class ForesightParser {
    private final Context context;
    private final Lexer lexer;
    private final MatlabSession session;
    private final ShockPaths shocks;

    private @Nullable List<Statement.PastValue> history;
    private @Nullable UnknownCause aboutHistory;
    private @Nullable Location unreadHistory;
    private int periods;
    private boolean prepared;
    private boolean solved;
    private boolean givenHistory;

    ForesightParser(Context context, ShockPaths shocks) {
        this.context = context;
        this.lexer = context.lexer();
        this.session = context.session();
        this.shocks = shocks;
    }

    /** Takes the statement and says so, if it is a command of a simulation or {@code mshocks}. */
    boolean statement(Token keyword) {
        String name = keyword.lowerCase();
        if (name.equals("mshocks")) {
            shocks.multiplying(keyword);
            return true;
        }
        if (!Computation.FORESIGHT.commands().contains(name)) {
            return false;
        }
        List<Statement.Option> options = new OptionParser(lexer).options();
        lexer.endStatement();
        command(name, options, lexer.locate(keyword));
        return true;
    }

    void command(String name, List<Statement.Option> options, Location location) {
        boolean prepares = !name.equals("perfect_foresight_solver");
        boolean solves = !name.equals("perfect_foresight_setup");
        if (prepares) {
            session.takeOption("periods").ifPresent(this::setPeriods);
        }
        List<Statement.Option> forSolver = new ArrayList<>();
        for (Statement.Option option : options) {
            if (prepares
                    && (!solves || BlockOptions.PERFECT_FORESIGHT_SETUP.rules().containsKey(option.name()))) {
                setupOption(name, option);
            } else {
                forSolver.add(option);
            }
        }
        if (prepares) {
            setup(location);
        }
        if (solves) {
            solver(forSolver, location);
        }
    }

    /** The setup of a path with expectation errors is that of what is expected in period 1. */
    void withErrors(Token keyword) {
        new OptionParser(lexer).options().forEach(option -> setupOption(keyword.lowerCase(), option));
        lexer.endStatement();
        setup(lexer.locate(keyword));
    }

    boolean hasSolved() {
        return solved;
    }

    /** A {@code histval} block, which as in Dynare replaces any before it. */
    void history(Token keyword) {
        new OptionParser(lexer).options(keyword, BlockOptions.HISTVAL);
        lexer.endStatement();
        WorkspaceScope scope = new WorkspaceScope(context);
        List<Statement.PastValue> values = new ArrayList<>();
        while (!context.endsBlock(keyword)) {
            values.add(pastValue(scope));
        }
        UnknownCause doubt = scope.doubt();
        history = values;
        aboutHistory = doubt == null ? null : StatementSequence.needs("the histval block", doubt);
        unreadHistory = lexer.locate(keyword);
    }

    /** For a command that sets the history as it runs. */
    void forgetHistory() {
        history = null;
        aboutHistory = null;
    }

    /** To be called before another command that reads the same blocks. */
    void startingPoint(Location location) {
        Optional.ofNullable(aboutHistory).ifPresent(session::obstruct);
        unreadHistory = null;
        session.add(new Statement.StartingPoint(history, shocks.read(), location));
    }

    /** The same before a {@code stoch_simul}, which reads only the history, and only if it simulates. */
    void simulationStart(Location location) {
        Optional.ofNullable(aboutHistory).ifPresent(session::obstruct);
        if (history != null || givenHistory) {
            session.add(new Statement.StartingPoint(history, List.of(), location));
        }
        givenHistory = history != null;
    }

    /** Notes the blocks that no setup has read. */
    void finish() {
        Optional.ofNullable(unreadHistory).ifPresent(session::passOver);
        shocks.finish();
    }

    private Statement.PastValue pastValue(WorkspaceScope scope) {
        Token start = lexer.peek();
        Symbol target = context.declared("a variable or a shock", Symbol.Kind.ENDOGENOUS, Symbol.Kind.EXOGENOUS);
        lexer.expect("(");
        boolean earlier = lexer.accept("-");
        int distance = lexer.integer("a period", Limits.LEAD_OR_LAG);
        if (distance > 0 && !earlier) {
            throw lexer.error(start, "histval gives values for period 0 and before, as in " + start.text() + "(0)");
        }
        lexer.expect(")");
        lexer.expect("=");
        Location location = lexer.locate(start);
        Expr value = context.hold("this value", scope.expression(), location);
        lexer.endStatement();
        return new Statement.PastValue(target, -distance, value, location);
    }

    private void setupOption(String command, Statement.Option option) {
        try {
            BlockOptions.PERFECT_FORESIGHT_SETUP.check(command, List.of(option));
            setPeriods(option);
        } catch (ModFileException refused) {
            refuse(refused.reason(), refused.location());
        }
    }

    private void setPeriods(Statement.Option option) {
        String text = String.join(" ", option.values());
        if (text.matches("[1-9]\\d{0,8}")) {
            periods = Integer.parseInt(text);
        } else {
            refuse("periods must be a whole number from 1, not " + Scanning.quote(text), option.location());
        }
    }

    private void setup(Location location) {
        if (periods == 0) {
            refuse("the number of periods is missing; write 'perfect_foresight_setup(periods=200);'", location);
        }
        Stream.of("ys0_", "ex0_")
                .filter(session.workspace()::hasVariable)
                .forEach(name -> refuse(
                        "Dynare's " + name + " cannot be edited; give the initial values in initval or histval",
                        location));
        Optional.ofNullable(aboutHistory).ifPresent(session::obstruct);
        unreadHistory = null;

        session.add(new Statement.ForesightSetup(periods, history, shocks.read(), location));
        prepared = true;
    }

    private void solver(List<Statement.Option> options, Location location) {
        if (!prepared) {
            refuse("perfect_foresight_solver needs 'perfect_foresight_setup(periods=200);' before it", location);
        }

        session.add(new Statement.Command("perfect_foresight_solver", options, List.of(), location));
        solved = true;
    }

    private void refuse(String reason, Location location) {
        session.obstruct(new UnknownCause(reason, location));
    }
}
