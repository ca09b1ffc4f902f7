package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.Unevaluable;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names outside the model, for one statement or block. What is not declared is MATLAB's. A value that cannot be had
 * does not stop the parsing: it is kept as a doubt.
 */
final class WorkspaceScope implements Scope {
    private final Context context;
    private final Lexer lexer;
    private @Nullable UnknownCause doubt;

    WorkspaceScope(Context context) {
        this.context = context;
        this.lexer = context.lexer();
    }

    Expr expression() {
        return context.expressions().expression(this);
    }

    /** Why the first value that is unknown is so. */
    @Nullable
    UnknownCause doubt() {
        return doubt;
    }

    /** Adds the block whose values were read in this scope, unless one of them is unknown. */
    void add(Statement block, String name) {
        if (doubt == null) {
            context.session().add(block);
        } else {
            context.session().obstruct(StatementSequence.needs("the " + name + " block", doubt));
        }
    }

    @Override
    public boolean defines(String name) {
        return context.symbols().find(name) != null
                || context.session().variableNames().contains(name);
    }

    @Override
    public Expr resolve(Token name) {
        Symbol symbol = context.symbols().find(name.text());
        if (symbol == null) {
            return fromMatlab(name);
        }
        context.requireNoTiming(name);
        if (symbol.kind() == Symbol.Kind.TREND) {
            throw lexer.error(name, "the trend variable " + name.quoted() + " has no value outside the model block");
        }
        doubt = doubt != null ? doubt : context.timeline().doubtAbout(symbol);
        return new Expr.Reference(symbol, 0, lexer.locate(name));
    }

    private Expr fromMatlab(Token name) {
        MatlabSession session = context.session();
        List<Expr> arguments = lexer.peek().is("(") ? context.expressions().arguments(this) : List.of();
        try {
            return session.evaluate(name.text(), arguments, lexer.locate(name));
        } catch (Unevaluable e) {
            if (arguments.isEmpty() && !defines(name.text()) && session.knowsEveryName()) {
                throw context.unknown(
                        name, context.namesAnd(session.variableNames()), "give it a value before this line");
            }
            doubt = doubt != null ? doubt : e.doubt();
            return Exprs.number(Double.NaN);
        }
    }
}
