package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.matlab.MatlabWorkspace;
import io.saddlepath.modfile.matlab.Unevaluable;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names outside the model, for one statement or block. What is not declared is MATLAB's. A value that cannot be had
 * does not stop the parsing: it is kept as a doubt.
 */
final class WorkspaceScope implements Scope {
    private final Context context;
    private final Lexer lexer;
    private final List<Statement.Assignment> earlier = new ArrayList<>();
    private @Nullable UnknownCause doubt;

    WorkspaceScope(Context context) {
        this.context = context;
        this.lexer = context.lexer();
    }

    Expr expression() {
        return context.expressions().expression(this);
    }

    /** Takes a line of the block, which the arguments of later calls may read. */
    void follow(Statement.Assignment line) {
        earlier.add(line);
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
                || context.session().workspace().hasVariable(name)
                || context.definitions().functions().containsKey(name);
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
        doubt = doubt != null ? doubt : context.session().timeline().doubtAbout(symbol);
        return new Expr.Reference(symbol, 0, lexer.locate(name));
    }

    private Expr fromMatlab(Token name) {
        MatlabWorkspace workspace = context.session().workspace();
        StringBuilder path = new StringBuilder(name.text());
        while (lexer.peek().is(".") && lexer.after(lexer.peek()).isName()) {
            path.append(lexer.next().text()).append(lexer.next().text());
        }
        List<Expr> arguments = lexer.peek().is("(") ? context.expressions().arguments(this) : List.of();
        try {
            return workspace.evaluate(path.toString(), arguments, earlier, lexer.locate(name));
        } catch (Unevaluable e) {
            if (arguments.isEmpty()
                    && !defines(name.text())
                    && context.session().timeline().isUntouched()) {
                throw context.unknown(
                        name, context.namesAnd(workspace.variableNames()), "give it a value before this line");
            }
            doubt = doubt != null ? doubt : e.doubt();
            return Exprs.number(Double.NaN);
        }
    }
}
