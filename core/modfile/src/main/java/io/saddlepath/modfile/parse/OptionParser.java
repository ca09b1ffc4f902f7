package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The options of a command or block, whatever their names. */
record OptionParser(Lexer lexer) {
    /** The options in parentheses, or none if no parenthesis follows. */
    List<Statement.Option> options() {
        return options(name -> false);
    }

    /** The same, less those whose values the caller takes itself when given their names. */
    List<Statement.Option> options(Predicate<Token> takesValue) {
        List<Statement.Option> options = new ArrayList<>();
        if (!lexer.accept("(")) {
            return options;
        }
        int size = 0;
        while (!lexer.accept(")")) {
            Token name = lexer.expect(Token.Kind.NAME, "an option");
            if (!takesValue.test(name)) {
                List<String> values = lexer.accept("=") ? values() : List.of();
                options.add(new Statement.Option(name.lowerCase(), values, lexer.locate(name)));
                size += values.size();
            }
            size++;
            requireRoom(size);
            if (!lexer.accept(",") && !lexer.peek().is(")")) {
                throw lexer.expected("',' or ')'");
            }
        }
        return options;
    }

    /** The options of a command that is not carried out. One whose value has an unusual form is given without it. */
    List<Statement.Option> asFarAsReadable() {
        List<Statement.Option> options = new ArrayList<>();
        int depth = lexer.accept("(") ? 1 : 0;
        boolean atName = true;
        while (depth > 0 && !lexer.atEnd() && !lexer.peek().is(";")) {
            Token token = lexer.next();
            if (atName && token.isName()) {
                Token value = lexer.after(lexer.peek());
                boolean isNumber = lexer.peek().is("=") && value.kind() == Token.Kind.NUMBER;
                options.add(new Statement.Option(
                        token.lowerCase(), isNumber ? List.of(value.text()) : List.of(), lexer.locate(token)));
                requireRoom(options.size());
            }
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            atName = depth == 1 && token.is(",");
        }
        return options;
    }

    /** The options in parentheses, of which the table must refuse none. */
    List<Statement.Option> options(Token keyword, OptionTable table) {
        List<Statement.Option> options = options();
        table.check(keyword.lowerCase(), options);
        return options;
    }

    private List<String> values() {
        List<String> values = new ArrayList<>();
        String close = lexer.accept("(") ? ")" : lexer.accept("[") ? "]" : null;
        if (close == null) {
            value(values);
            return values;
        }
        while (!lexer.accept(close)) {
            value(values);
            lexer.accept(",");
        }
        return values;
    }

    /** A word, a string, a number or a range of whole numbers. */
    private void value(List<String> values) {
        if (lexer.peek().kind() == Token.Kind.NUMBER
                && lexer.after(lexer.peek()).is(":")) {
            int from = lexer.integer("the start of a range", Limits.VECTOR_LENGTH);
            lexer.next();
            IntStream.rangeClosed(from, lexer.integer("the end of a range", Limits.VECTOR_LENGTH))
                    .forEach(i -> values.add(Integer.toString(i)));
        } else {
            String sign = lexer.accept("-") ? "-" : "";
            lexer.accept("+");
            Token token = lexer.peek();
            if (token.kind() == Token.Kind.SIGN || lexer.atEnd()) {
                throw lexer.expected("the value of the option");
            }
            lexer.next();
            values.add(sign
                    + (token.kind() == Token.Kind.NUMBER ? token.lowerCase().replace('d', 'e') : token.text()));
        }
        requireRoom(values.size());
    }

    private void requireRoom(int size) {
        if (size > Limits.VECTOR_LENGTH) {
            throw Limits.exceeded(
                    lexer.locate(lexer.peek()), "these options list too many values", Limits.VECTOR_LENGTH);
        }
    }
}
