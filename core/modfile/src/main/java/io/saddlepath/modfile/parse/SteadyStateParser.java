package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code steady_state_model} block. Its undeclared names are its own, not MATLAB's. */
final class SteadyStateParser implements Scope {
    private final Context context;
    private final Lexer lexer;
    private final List<Statement.Assignment> assignments = new ArrayList<>();
    private final Map<String, Symbol> assigned = new HashMap<>();

    /** Kept until the end: it is no fault to read a planner's instrument, which is named later. */
    private final Map<Symbol, ModFileException> usedTooEarly = new LinkedHashMap<>();

    SteadyStateParser(Context context) {
        this.context = context;
        this.lexer = context.lexer();
    }

    List<Statement.Assignment> assignments(List<Symbol> instruments) {
        instruments.forEach(usedTooEarly::remove);
        if (!usedTooEarly.isEmpty()) {
            throw usedTooEarly.values().iterator().next();
        }
        return assignments;
    }

    void block(Token keyword) {
        lexer.endStatement();
        while (!context.endsBlock(keyword)) {
            if (lexer.peek().is("[")) {
                throw lexer.error(
                        lexer.peek(),
                        "several results at once need an external function, which is not supported; "
                                + "write out its formulas, or give starting values in initval");
            }
            Token name = lexer.expect(Token.Kind.NAME, "a name to assign to");
            Symbol target = target(name);
            lexer.expect("=");
            Expr value = context.expressions().expression(this);
            lexer.endStatement();
            assigned.put(name.text(), target);
            assignments.add(new Statement.Assignment(target, value, lexer.locate(name)));
        }
    }

    private Symbol target(Token name) {
        Symbol symbol = find(name.text());
        if (symbol == null) {
            return context.helpers().create(name.text());
        }
        if (symbol.kind() == Symbol.Kind.EXOGENOUS || symbol.kind() == Symbol.Kind.TREND) {
            throw lexer.error(
                    name,
                    name.quoted() + " is " + context.symbols().role(symbol).description()
                            + ", which steady_state_model cannot set; a shock gets its value in initval");
        }
        return symbol;
    }

    private @Nullable Symbol find(String name) {
        return assigned.getOrDefault(name, context.symbols().find(name));
    }

    @Override
    public boolean defines(String name) {
        return find(name) != null;
    }

    @Override
    public Expr resolve(Token name) {
        Symbol symbol = find(name.text());
        if (symbol == null) {
            throw lexer.peek().is("(")
                    ? context.externalFunction(name)
                    : context.unknown(
                            name,
                            context.namesAnd(assigned.keySet()),
                            "assign it earlier in this block, or declare it as a parameter");
        }
        context.requireNoTiming(name);
        boolean needsAssignment = symbol.kind() == Symbol.Kind.ENDOGENOUS || symbol.kind() == Symbol.Kind.TREND;
        if (needsAssignment && !assigned.containsKey(name.text()) && !usedTooEarly.containsKey(symbol)) {
            usedTooEarly.put(
                    symbol,
                    lexer.error(
                            name,
                            name.quoted() + " is used before steady_state_model gives it a value; move its line up"));
        }
        return new Expr.Reference(symbol, 0, lexer.locate(name));
    }
}
