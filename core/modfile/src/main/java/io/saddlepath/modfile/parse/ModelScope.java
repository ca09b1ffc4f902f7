package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.matlab.MatlabFunction;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names inside the model block: variables with their timing, {@code #} definitions, and the operators on time. */
final class ModelScope implements Scope {
    private static final int DEEPEST_SHIFT = 4 * Limits.NESTING;
    private static final Map<String, Role> ON_THE_FLY = Map.of(
            "e",
            Role.ENDOGENOUS,
            "x",
            Role.EXOGENOUS,
            "p",
            Role.PARAMETER,
            "endogenous",
            Role.ENDOGENOUS,
            "exogenous",
            Role.EXOGENOUS,
            "parameter",
            Role.PARAMETER);

    private final Context context;
    private final Lexer lexer;
    private final Map<String, Symbol> localNames;
    private final List<Expr> locals;
    /** A study's common names, which come before the model's own. */
    private final Map<String, Symbol> commonNames;

    ModelScope(Context context) {
        this(context, new HashMap<>(), new ArrayList<>(), Map.of());
    }

    /** The same names for text outside the file. */
    ModelScope in(Context outside, Map<String, Symbol> common) {
        return new ModelScope(outside, localNames, locals, common);
    }

    private ModelScope(
            Context context, Map<String, Symbol> localNames, List<Expr> locals, Map<String, Symbol> commonNames) {
        this.localNames = localNames;
        this.locals = locals;
        this.commonNames = commonNames;
        this.context = context;
        this.lexer = context.lexer();
    }

    List<Expr> locals() {
        return locals;
    }

    boolean isLocal(String name) {
        return localNames.containsKey(name);
    }

    void defineLocal(Token name, Expr value) {
        if (defines(name.text())) {
            throw lexer.error(
                    name, name.quoted() + " is already declared or defined; give this # definition another name");
        }
        localNames.put(name.text(), new Symbol(Symbol.Kind.LOCAL, locals.size(), name.text()));
        locals.add(value);
    }

    /** Declares what the block that starts here marks as {@code c|e} or {@code [endogenous='c']}, wherever it does. */
    void declareOnTheFly() {
        Token before = Token.endAt(lexer.position());
        Token token = lexer.peek();
        while (token.kind() != Token.Kind.END && !token.isWord("end")) {
            Token after = lexer.after(token);
            if (token.is("|")
                    && before.isName()
                    && after.isName()
                    && after.text().length() == 1) {
                declare(before, ON_THE_FLY.get(after.text()));
            } else if (token.is("=")
                    && after.kind() == Token.Kind.STRING
                    && before.text().length() > 1) {
                declare(after, ON_THE_FLY.get(before.text()));
            }
            before = token;
            token = after;
        }
    }

    private void declare(Token name, @Nullable Role role) {
        Symbol earlier = context.symbols().find(name.text());
        if (role != null && (earlier == null || earlier.kind() != role.kind())) {
            context.symbols().declare(name.text(), role, null, null, lexer.locate(name));
        }
    }

    @Override
    public boolean defines(String name) {
        return context.symbols().find(name) != null
                || isLocal(name)
                || commonNames.containsKey(name)
                || context.definitions().functions().containsKey(name);
    }

    @Override
    public Expr resolve(Token name) {
        Symbol symbol = commonNames.getOrDefault(
                name.text(),
                localNames.getOrDefault(name.text(), context.symbols().find(name.text())));
        if (symbol == null) {
            MatlabFunction function = context.definitions().functions().get(name.text());
            return function == null
                    ? operator(name)
                    : new Expr.External(function, context.expressions().arguments(this));
        }
        if (lexer.peek().is("|")
                && ON_THE_FLY.containsKey(lexer.after(lexer.peek()).text())) {
            lexer.next();
            lexer.next();
        }
        int lead = lexer.peek().is("(") ? lead(name) : 0;
        if (lead != 0 && symbol.kind() == Symbol.Kind.LOCAL) {
            throw lexer.error(
                    name, "the # definition " + name.quoted() + " cannot have a lead or lag; make it a variable");
        }
        // As in Dynare, timing means nothing to a parameter.
        return new Expr.Reference(symbol, symbol.kind() == Symbol.Kind.PARAMETER ? 0 : lead, lexer.locate(name));
    }

    private int lead(Token name) {
        Token open = lexer.peek();
        Token first = lexer.after(open);
        Token number = first.is("-") || first.is("+") ? lexer.after(first) : first;
        if (number.kind() != Token.Kind.NUMBER || !lexer.after(number).is(")")) {
            throw lexer.startsLine(open)
                    ? lexer.missingSemicolon(name.end())
                    : lexer.error(
                            open,
                            "after " + name.quoted()
                                    + ", brackets hold a lead or lag such as (-1); to multiply, add '*'");
        }
        return period();
    }

    private int period() {
        lexer.expect("(");
        int period = lexer.integer("a lead or lag", Limits.LEAD_OR_LAG);
        lexer.expect(")");
        return period;
    }

    private Expr operator(Token name) {
        ExpressionParser expressions = context.expressions();
        if (lexer.peek().is("(")) {
            switch (name.lowerCase()) {
                case "steady_state" -> {
                    return new Expr.SteadyState(expressions.parenthesised(this));
                }
                case "expectation" -> {
                    return new Expr.Expectation(period(), expressions.parenthesised(this));
                }
                case "diff" -> {
                    Expr level = expressions.parenthesised(this);
                    return Exprs.binary(Operation.SUBTRACT, level, shift(level, -1, name, 0));
                }
                case "adl" -> {
                    return distributedLag(name);
                }
                default -> {
                    Token first = lexer.after(lexer.peek());
                    if (first.isName() || first.is("(")) {
                        throw context.externalFunction(name);
                    }
                }
            }
        }
        throw context.session().workspace().hasVariable(name.text())
                ? context.unknown(name, List.of(), "it has a value, but the model needs it listed under 'parameters'")
                : context.unknown(
                        name,
                        context.namesAnd(Stream.concat(localNames.keySet().stream(), commonNames.keySet().stream())
                                .toList()),
                        "declare it with var, varexo or parameters");
    }

    /** {@code adl(x, 'p', [1 3])} is p_lag_1 x(-1) + p_lag_3 x(-3), and declares those parameters. */
    private Expr distributedLag(Token operator) {
        lexer.expect("(");
        Expr argument = context.expressions().expression(this);
        lexer.expect(",");
        Token prefix = lexer.expect(Token.Kind.STRING, "the name of the coefficients, in quotes,");
        List<Integer> lags = new ArrayList<>();
        if (!lexer.accept(",")) {
            lags.add(1);
        } else if (lexer.accept("[")) {
            while (!lexer.accept("]")) {
                int from = lexer.integer("a lag", Limits.LEAD_OR_LAG);
                int to = lexer.accept(":") ? lexer.integer("a lag", Limits.LEAD_OR_LAG) : from;
                for (int lag = from; lag <= to; lag++) {
                    context.expressions().count(operator);
                    lags.add(lag);
                }
                lexer.accept(",");
            }
        } else {
            IntStream.rangeClosed(1, lexer.integer("a lag", Limits.LEAD_OR_LAG)).forEach(lags::add);
        }
        lexer.expect(")");
        List<Expr.Link> terms = new ArrayList<>();
        for (int lag : lags) {
            Token name = new Token(Token.Kind.NAME, prefix.text() + "_lag_" + lag, prefix.start(), prefix.end());
            declare(name, Role.PARAMETER);
            Symbol coefficient = Objects.requireNonNull(context.symbols().find(name.text()));
            Expr weight = new Expr.Reference(coefficient, 0, lexer.locate(prefix));
            terms.add(new Expr.Link(
                    Operation.ADD, Exprs.binary(Operation.MULTIPLY, weight, shift(argument, -lag, operator, 0))));
        }
        return terms.isEmpty() ? Exprs.ZERO : new Expr.Chain(Exprs.ZERO, terms);
    }

    /** The same expression, some periods later. */
    private Expr shift(Expr expression, int periods, Token at, int depth) {
        context.expressions().count(at);
        if (depth > DEEPEST_SHIFT) {
            throw Limits.exceeded(lexer.locate(at), "the argument is nested too deeply", DEEPEST_SHIFT);
        }
        if (expression instanceof Expr.Reference reference) {
            Symbol symbol = reference.symbol();
            return switch (symbol.kind()) {
                case PARAMETER -> reference;
                case LOCAL -> shift(locals.get(symbol.index()), periods, at, depth + 1);
                default -> new Expr.Reference(symbol, shifted(reference.lead(), periods, at), reference.location());
            };
        }
        if (expression instanceof Expr.Call call) {
            List<Expr> arguments = new ArrayList<>();
            for (Expr argument : call.arguments()) {
                arguments.add(shift(argument, periods, at, depth + 1));
            }
            return new Expr.Call(call.operation(), arguments);
        }
        if (expression instanceof Expr.External call) {
            return new Expr.External(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> shift(argument, periods, at, depth + 1))
                            .toList());
        }
        if (expression instanceof Expr.Chain chain) {
            List<Expr.Link> links = new ArrayList<>();
            for (Expr.Link link : chain.links()) {
                links.add(new Expr.Link(link.operation(), shift(link.operand(), periods, at, depth + 1)));
            }
            return new Expr.Chain(shift(chain.first(), periods, at, depth + 1), links);
        }
        if (expression instanceof Expr.Expectation expectation) {
            return new Expr.Expectation(
                    shifted(expectation.informationDate(), periods, at),
                    shift(expectation.argument(), periods, at, depth + 1));
        }
        // A steady state is the same in every period, but shifting it by none keeps its size and depth in the count.
        return expression instanceof Expr.SteadyState steady
                ? new Expr.SteadyState(shift(steady.argument(), 0, at, depth + 1))
                : expression;
    }

    private int shifted(int period, int periods, Token at) {
        if (Math.abs(period + periods) > Limits.LEAD_OR_LAG) {
            throw Limits.exceeded(lexer.locate(at), "this gives too long a lag", Limits.LEAD_OR_LAG);
        }
        return period + periods;
    }
}
