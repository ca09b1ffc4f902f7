package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads an expression by recursive descent, with MATLAB's precedence. */
final class ExpressionReader {
    private static final int DEEPEST = 100;
    private static final int LONGEST_CHAIN = 2000;
    /** From the loosest. The colon has the empty level. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("&"),
            List.of("==", "~=", "!=", "<=", ">=", "<", ">"),
            List.of(),
            List.of("+", "-"),
            List.of(".*", "./", ".\\", "*", "/", "\\"));

    private final Cursor cursor;
    /** Directly within square brackets or braces, where a blank parts elements. */
    private boolean inRow;

    private int subscripts;
    private int depth;

    ExpressionReader(Cursor cursor) {
        this.cursor = cursor;
    }

    Expression statement() {
        inRow = false;
        subscripts = 0;
        depth = 0;
        return binary(0);
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression left = binary(level + 1);
        if (LEVELS.get(level).isEmpty()) {
            return range(left, level + 1);
        }
        int length = 0;
        for (String sign = operator(LEVELS.get(level)); sign != null; sign = operator(LEVELS.get(level))) {
            if (++length > LONGEST_CHAIN) {
                throw MatlabException.error("this passes the limit of " + LONGEST_CHAIN + " terms in a row");
            }
            left = new Expression.Binary(sign.equals("!=") ? "~=" : sign, left, binary(level + 1));
        }
        return left;
    }

    private Expression range(Expression first, int level) {
        Expression range = first;
        while (operator(List.of(":")) != null) {
            Expression second = binary(level);
            range = operator(List.of(":")) == null
                    ? new Expression.Range(range, new Expression.Literal(Matrix.of(1)), second)
                    : new Expression.Range(range, second, binary(level));
        }
        return range;
    }

    private @Nullable String operator(List<String> signs) {
        int before = cursor.offset();
        cursor.skipBlanks();
        for (String sign : signs) {
            char next = cursor.peek(sign.length());
            boolean startsElement = inRow
                    && cursor.offset() > before
                    && (sign.equals("+") || sign.equals("-"))
                    && !Cursor.isBlank(next)
                    && !cursor.sees(sign + "...");
            boolean longer = sign.length() == 1 && (next == '=' || (next == sign.charAt(0) && "|&".contains(sign)));
            if (!startsElement && !longer && cursor.take(sign)) {
                return sign;
            }
        }
        cursor.seek(before);
        return null;
    }

    private Expression unary() {
        return prefixed(this::power);
    }

    private Expression prefixed(Supplier<Expression> operand) {
        if (++depth > DEEPEST) {
            throw MatlabException.error("this passes the limit of " + DEEPEST + " nested expressions");
        }
        cursor.skipBlanks();
        char sign = cursor.peek();
        Expression result = "+-~!".indexOf(sign) >= 0 && cursor.take(String.valueOf(sign))
                ? new Expression.Unary(String.valueOf(sign), prefixed(operand))
                : operand.get();
        depth--;
        return result;
    }

    /** Powers and transposes have one precedence, and go from left to right. */
    private Expression power() {
        Expression left = postfix();
        for (int length = 0; length < LONGEST_CHAIN; length++) {
            if (cursor.take("'") || cursor.take(".'") || (!inRow && operator(List.of("'")) != null)) {
                left = selected(new Expression.Unary(cursor.peek(-2) == '.' ? ".'" : "'", left));
                continue;
            }
            String sign = operator(List.of(".^", "^"));
            if (sign == null) {
                break;
            }
            left = new Expression.Binary(sign, left, prefixed(this::postfix));
        }
        return left;
    }

    private Expression postfix() {
        char c = cursor.peek();
        if (Cursor.isDigit(c) || (c == '.' && Cursor.isDigit(cursor.peek(1)))) {
            return new Expression.Literal(cursor.number());
        }
        if (c == '\'' || c == '"') {
            return new Expression.Literal(Matrix.text(cursor.quoted()));
        }
        if (cursor.take("@")) {
            return function();
        }
        if (cursor.take("(")) {
            return selected(enclosed());
        }
        if (cursor.take("[") || cursor.take("{")) {
            return selected(brackets(c == '{'));
        }
        if (cursor.word().equals("end") && subscripts > 0) {
            cursor.name();
            return new Expression.End();
        }
        if (cursor.word().isEmpty() || ProgramReader.isKeyword(cursor.word())) {
            throw cursor.expected("a value");
        }
        return new Expression.Access(cursor.name(), selectors());
    }

    private Expression enclosed() {
        boolean outer = inRow;
        inRow = false;
        Expression inner = binary(0);
        cursor.expect(")");
        inRow = outer;
        return inner;
    }

    private Expression selected(Expression base) {
        List<Expression.Selector> selectors = selectors();
        return selectors.isEmpty() ? base : new Expression.Selection(base, selectors);
    }

    private List<Expression.Selector> selectors() {
        List<Expression.Selector> selectors = new ArrayList<>();
        while (true) {
            int before = cursor.offset();
            if (!inRow) {
                cursor.skipBlanks();
            }
            char sign = cursor.peek();
            if (cursor.take("(") || cursor.take("{")) {
                selectors.add(new Expression.Selector(sign, arguments(sign == '(' ? ")" : "}")));
            } else if (cursor.take(".(")) {
                selectors.add(new Expression.Selector('.', List.of(enclosed())));
            } else if (Cursor.startsName(cursor.peek(1)) && cursor.take(".")) {
                selectors.add(
                        new Expression.Selector('.', List.of(new Expression.Literal(Matrix.text(cursor.name())))));
            } else {
                cursor.seek(before);
                return selectors;
            }
        }
    }

    private List<Expression> arguments(String close) {
        boolean outer = inRow;
        inRow = false;
        subscripts++;
        List<Expression> arguments = new ArrayList<>();
        for (cursor.skipBlanks(); !cursor.take(close); cursor.skipBlanks()) {
            if (!arguments.isEmpty() && !cursor.take(",")) {
                throw cursor.expected("',' or '" + close + "'");
            }
            cursor.skipBlanks();
            arguments.add(cursor.take(":") ? new Expression.Literal(Matrix.COLON) : binary(0));
        }
        subscripts--;
        inRow = outer;
        return arguments;
    }

    private Expression brackets(boolean cells) {
        boolean outer = inRow;
        inRow = true;
        List<List<Expression>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        for (cursor.skipBlanks(); !cursor.take(cells ? "}" : "]"); cursor.skipBlanks()) {
            if (cursor.atEnd()) {
                throw MatlabException.error("this bracket is never closed");
            }
            if (cursor.take(";") || cursor.take("\n")) {
                rows.add(new ArrayList<>());
            } else if (!cursor.take(",")) {
                boolean ignored =
                        ",]".indexOf(cursor.peek(Cursor.isBlank(cursor.peek(1)) ? 2 : 1)) >= 0 && cursor.take("~");
                rows.get(rows.size() - 1).add(ignored ? new Expression.Access("~", List.of()) : binary(0));
            }
        }
        inRow = outer;
        rows.removeIf(List::isEmpty);
        return new Expression.Brackets(rows, cells);
    }

    private Expression function() {
        int from = cursor.offset() - 1;
        cursor.skipBlanks();
        if (!cursor.take("(")) {
            return new Expression.Handle(cursor.name());
        }
        List<String> parameters = names(cursor, ")");
        Expression body = binary(0);
        String text = cursor.since(from);
        return new Expression.Anonymous(parameters, body, Set.copyOf(List.of(text.split("\\W+", -1))), text);
    }

    /** A function's parameters or results, and the bracket after them. */
    static List<String> names(Cursor cursor, String close) {
        List<String> names = new ArrayList<>();
        for (cursor.skipBlanks(); !cursor.take(close); cursor.skipBlanks()) {
            if (!cursor.take(",")) {
                names.add(cursor.take("~") ? "~" : cursor.name());
            }
        }
        return names;
    }
}
