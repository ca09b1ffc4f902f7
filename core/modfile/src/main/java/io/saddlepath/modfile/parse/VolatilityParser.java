package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** {@code heteroskedastic_shocks}, after its options. */
record VolatilityParser(Context context, Supplier<Expr> expression) {
    List<EstimationSetup.Volatility> block(Token keyword) {
        Lexer lexer = context.lexer();
        List<EstimationSetup.Volatility> entries = new ArrayList<>();
        while (!context.endsBlock(keyword)) {
            Token start = lexer.peek();
            require("var");
            Symbol shock = context.declared("a shock", Symbol.Kind.EXOGENOUS);
            lexer.endStatement();
            require("periods");
            List<int[]> ranges = new ArrayList<>();
            while (!lexer.accept(";")) {
                int first = period();
                ranges.add(new int[] {first, lexer.accept(":") ? period() : first});
                lexer.accept(",");
            }
            boolean isScale = lexer.acceptWord("scales");
            if (!isScale) {
                require("values");
            }
            for (int[] range : ranges) {
                if (range[1] < range[0]
                        || entries.stream()
                                .anyMatch(other -> other.shock().equals(shock)
                                        && other.first() <= range[1]
                                        && range[0] <= other.last())) {
                    throw lexer.error(
                            start, "the periods of '" + shock.name() + "' overlap, or a range ends before it starts");
                }
                entries.add(new EstimationSetup.Volatility(
                        shock, range[0], range[1], size(), isScale, lexer.locate(start)));
                lexer.accept(",");
            }
            lexer.endStatement();
        }
        return entries;
    }

    private void require(String word) {
        if (!context.lexer().acceptWord(word)) {
            throw context.lexer().expected("'" + word + "'");
        }
    }

    private int period() {
        if (!context.lexer().peek().text().matches("[1-9][0-9]{0,8}")) {
            throw context.lexer().expected("a row of the data file, from 1");
        }
        return Integer.parseInt(context.lexer().next().text());
    }

    private Expr size() {
        Lexer lexer = context.lexer();
        if (lexer.accept("(")) {
            Expr size = expression.get();
            lexer.expect(")");
            return size;
        }
        double size = Scanning.signedNumber(lexer.peek().text())
                .orElseThrow(() -> lexer.expected("a number, or an expression in parentheses, for each range"));
        lexer.next();
        return Exprs.number(size);
    }
}
