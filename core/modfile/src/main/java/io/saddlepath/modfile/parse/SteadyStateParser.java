package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabFunction;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    boolean isAbsent() {
        return assignments.isEmpty();
    }

    void block(Token keyword) {
        lexer.endStatement();
        while (!context.endsBlock(keyword)) {
            if (lexer.accept("[")) {
                severalResults();
                continue;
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

    /** {@code [a, b] = f(x);}. The arguments are held first, since a result may replace one of them. */
    private void severalResults() {
        List<Token> names = new ArrayList<>();
        while (!lexer.accept("]")) {
            names.add(lexer.expect(Token.Kind.NAME, "a name to assign to"));
            lexer.accept(",");
        }
        lexer.expect("=");
        Token name = lexer.expect(Token.Kind.NAME, "the name of a function");
        MatlabFunction function = function(name);
        Location location = lexer.locate(name);
        List<Expr> arguments = new ArrayList<>();
        for (Expr argument : context.expressions().arguments(this)) {
            Symbol held = context.helpers().create("an argument of " + name.text());
            assignments.add(new Statement.Assignment(held, argument, location));
            arguments.add(new Expr.Reference(held, 0, location));
        }
        lexer.endStatement();
        for (int i = 0; i < names.size(); i++) {
            Symbol target = target(names.get(i));
            assigned.put(names.get(i).text(), target);
            assignments.add(new Statement.Assignment(
                    target, new Expr.External(function.result(i, names.size()), arguments), location));
        }
    }

    private MatlabFunction function(Token name) {
        MatlabFiles files = context.session().files();
        if (!files.canCall(name.text())) {
            throw context.externalFunction(name);
        }
        files.gather(Set.of(name.text()));
        return new MatlabFunction(files, List.of(name.text()), lexer.locate(name));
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
        return find(name) != null || context.definitions().functions().containsKey(name);
    }

    @Override
    public Expr resolve(Token name) {
        Symbol symbol = find(name.text());
        if (symbol == null && lexer.peek().is("(")) {
            return new Expr.External(function(name), context.expressions().arguments(this));
        }
        if (symbol == null) {
            throw context.unknown(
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
