package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Dynare's expressions. A sign binds more loosely than a power on both sides of it, so -2^2 is -4 and 2^-3^2 is
 * 2^-(3^2); a^b^c is an error.
 */
final class ExpressionParser {
    private static final int EQUALITY = 0;
    private static final int ORDER = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;

    private final Lexer lexer;
    private int depth;
    private int terms;

    ExpressionParser(Lexer lexer) {
        this.lexer = lexer;
    }

    Expr expression(Scope scope) {
        return binary(EQUALITY, scope);
    }

    /** A list of expressions in parentheses. */
    List<Expr> arguments(Scope scope) {
        Token open = lexer.peek();
        lexer.expect("(");
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression(scope));
        } while (lexer.accept(","));
        close(open);
        return arguments;
    }

    Expr parenthesised(Scope scope) {
        Token open = lexer.peek();
        lexer.expect("(");
        Expr inner = expression(scope);
        close(open);
        return inner;
    }

    /** For a statement that is read again. */
    void resetCount() {
        terms = 0;
    }

    /** Counts one term against the limit. */
    void count(Token at) {
        count(at, 1);
    }

    void count(Token at, int more) {
        terms += more;
        if (terms > Limits.TERMS) {
            throw Limits.exceeded(lexer.locate(at), "the file's expressions have too many terms", Limits.TERMS);
        }
    }

    private void close(Token open) {
        Token token = lexer.peek();
        if (token.is(";") || token.is("=") || lexer.atEnd()) {
            throw lexer.error(open, "this '(' is never closed; add a ')'");
        }
        if (!lexer.accept(")")) {
            throw lexer.expected("an operator or ')'");
        }
    }

    private Expr binary(int lowest, Scope scope) {
        Expr left = unary(scope);
        for (int level = level(); level >= lowest; level = level()) {
            List<Expr.Link> links = new ArrayList<>();
            while (level() == level) {
                links.add(new Expr.Link(Exprs.operator(lexer.next().text()), binary(level + 1, scope)));
            }
            left = links.size() == 1
                    ? Exprs.binary(links.get(0).operation(), left, links.get(0).operand())
                    : new Expr.Chain(left, links);
        }
        return left;
    }

    private int level() {
        Token token = lexer.peek();
        if (token.kind() != Token.Kind.SIGN) {
            return -1;
        }
        return switch (token.text()) {
            case "==", "!=" -> EQUALITY;
            case "<", ">", "<=", ">=" -> ORDER;
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            default -> -1;
        };
    }

    private void descend() {
        count(lexer.peek());
        if (++depth > Limits.NESTING) {
            throw Limits.exceeded(lexer.locate(lexer.peek()), "this expression is nested too deeply", Limits.NESTING);
        }
    }

    private Expr unary(Scope scope) {
        descend();
        Expr result;
        if (lexer.accept("-")) {
            result = Exprs.unary(Operation.NEGATE, unary(scope));
        } else if (lexer.accept("+")) {
            result = unary(scope);
        } else {
            result = power(scope);
        }
        depth--;
        return result;
    }

    private Expr power(Scope scope) {
        Expr base = primary(scope);
        if (!lexer.accept("^")) {
            return base;
        }
        descend();
        Expr exponent = lexer.peek().is("-") || lexer.peek().is("+") ? unary(scope) : primary(scope);
        depth--;
        if (lexer.peek().is("^")) {
            throw lexer.error(lexer.peek(), "a^b^c is ambiguous; write (a^b)^c or a^(b^c)");
        }
        return Exprs.binary(Operation.POWER, base, exponent);
    }

    private Expr primary(Scope scope) {
        Token token = lexer.peek();
        if (token.is("(")) {
            return parenthesised(scope);
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return Exprs.number(Scanning.number(lexer.next().text()));
        }
        if (!token.isName() || token.isWord("end")) {
            throw lexer.expected("a number, a name or '('");
        }
        lexer.next();
        if (!scope.defines(token.text())) {
            if (token.isWord("inf") || token.isWord("nan")) {
                return Exprs.number(token.isWord("inf") ? Double.POSITIVE_INFINITY : Double.NaN);
            }
            if (Functions.exists(token.lowerCase()) && lexer.peek().is("(")) {
                return builtIn(token, scope);
            }
        }
        return scope.resolve(token);
    }

    private Expr builtIn(Token function, Scope scope) {
        String name = function.lowerCase();
        // What is written in terms of other operations is several levels deep, and may repeat its arguments.
        int levels = Functions.isPrimitive(name) ? 0 : 3;
        depth += levels;
        List<Expr> arguments = arguments(scope);
        depth -= levels;
        if (!Functions.accepts(name, arguments.size())) {
            String counts =
                    Functions.arities(name).stream().map(String::valueOf).collect(Collectors.joining(" or "));
            throw lexer.error(
                    function, function.quoted() + " takes " + counts + " argument(s), not " + arguments.size());
        }
        Expr call = Functions.apply(name, arguments);
        if (levels > 0) {
            Exprs.walk(call, part -> count(function));
        }
        return call;
    }
}
