package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.List;
import java.util.stream.Stream;

/** Reads commands with their options and variables. What an option means is for the command's own class to say. */
final class CommandParser {
    private final Context context;
    private final Lexer lexer;

    CommandParser(Context context) {
        this.context = context;
        this.lexer = context.lexer();
    }

    void command(Token keyword) {
        String name = keyword.lowerCase();
        command(keyword, name, new OptionParser(lexer).options());
    }

    /** A command of the usual form, {@code name(options) variables;}. A fault in it leaves the earlier results standing. */
    void anyCommand(Token keyword) {
        String name = keyword.lowerCase();
        Location location = lexer.locate(keyword);
        int start = lexer.position();
        try {
            List<Statement.Option> options = new OptionParser(lexer).options();
            List<Symbol> variables = context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
            context.session().add(new Statement.Command(name, options, variables, location));
        } catch (ModFileException unreadable) {
            lexer.seek(start);
            context.skipStatement();
            String reason = "the command " + name + " is not supported as it is written here: " + unreadable.reason();
            context.session().add(new Statement.Unsupported(reason, location));
        }
    }

    void firstComputation(Location location, String name, List<Statement.Option> options) {
        List<Statement.Option> inForce = context.session().withPendingOptions(options);
        context.session().add(new Statement.FirstComputation(name, inForce, location));
    }

    /** The stoch_simul that a planner's command includes, at first order unless its options say otherwise. */
    void underPlanner(Token keyword, List<Statement.Option> options) {
        Statement.Option order = new Statement.Option("order", List.of("1"), lexer.locate(keyword));
        command(
                keyword,
                "stoch_simul",
                Stream.concat(Stream.of(order), options.stream()).toList());
    }

    private void command(Token keyword, String name, List<Statement.Option> given) {
        List<Statement.Option> options = given;
        options.forEach(option ->
                context.expressions().count(keyword, 1 + option.values().size()));
        List<Symbol> variables = List.of();
        if (name.equals("stoch_simul") || name.equals("osr")) {
            variables = context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
            options = context.session().withPendingOptions(options);
        } else {
            lexer.endStatement();
        }
        if (name.equals("model_diagnostics")) {
            // Older versions took Dynare's own structures as arguments.
            options.removeIf(option -> option.name().endsWith("_"));
        }
        context.session().add(new Statement.Command(name, options, variables, lexer.locate(keyword)));
    }

    /**
     * Takes {@code resid;}, {@code resid(1);} or {@code resid(non_zero);} and says so. Before Dynare 6 it was a MATLAB
     * function, so any other form, such as one with no semicolon, is left to MATLAB.
     */
    boolean residuals(Token keyword) {
        if (lexer.accept("(")) {
            if (lexer.peek().kind() == Token.Kind.NUMBER || lexer.peek().isWord("non_zero")) {
                lexer.next();
            }
            if (!lexer.accept(")")) {
                return false;
            }
        }
        if (context.session().workspace().hasVariable(keyword.text()) || !lexer.accept(";")) {
            return false;
        }
        context.session().add(new Statement.Command("resid", List.of(), List.of(), lexer.locate(keyword)));
        return true;
    }

    /** {@code periods 100;}, the old way to give that option. */
    void periods(Token keyword) {
        lexer.accept("=");
        int periods = lexer.integer("the number of periods", Integer.MAX_VALUE);
        lexer.endStatement();
        context.session()
                .setOption(new Statement.Option("periods", List.of(Integer.toString(periods)), lexer.locate(keyword)));
    }
}
