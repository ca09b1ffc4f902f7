package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@code Sigma_e = [...];}, the old way to give the shocks' covariance matrix: one of its triangles, in the order of {@code varexo}. */
final class CovarianceMatrixParser {
    private final Context context;
    private final Lexer lexer;
    private final WorkspaceScope scope;

    CovarianceMatrixParser(Context context) {
        this.context = context;
        lexer = context.lexer();
        scope = new WorkspaceScope(context);
    }

    void statement(Token keyword) {
        List<List<Expr>> rows = rows();
        List<Symbol> shocks = context.symbols().declarations(Symbol.Kind.EXOGENOUS).stream()
                .map(Declaration::symbol)
                .filter(shock -> context.symbols().role(shock) != Role.DETERMINISTIC)
                .toList();
        int size = shocks.size();
        boolean lower =
                IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).size() == i + 1);
        boolean upper =
                IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).size() == size - i);
        if (rows.size() != size || !(lower || upper)) {
            throw lexer.error(
                    keyword,
                    "Sigma_e must be the upper or the lower triangle of a matrix with " + size
                            + " row(s), one for each varexo");
        }
        Location location = lexer.locate(keyword);
        List<Statement.ShockMoment> moments = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < rows.get(i).size(); k++) {
                int j = lower ? k : i + k;
                Statement.ShockMoment.Kind kind =
                        i == j ? Statement.ShockMoment.Kind.VARIANCE : Statement.ShockMoment.Kind.COVARIANCE;
                moments.add(new Statement.ShockMoment(
                        kind, shocks.get(i), shocks.get(j), rows.get(i).get(k), location));
            }
        }
        scope.add(new Statement.Shocks(moments, true, location), "Sigma_e");
    }

    private List<List<Expr>> rows() {
        lexer.expect("=");
        lexer.expect("[");
        List<List<Expr>> rows = new ArrayList<>();
        while (!lexer.accept("]")) {
            List<Expr> row = new ArrayList<>();
            do {
                context.expressions().count(lexer.peek());
                row.add(element());
                lexer.accept(",");
            } while (!lexer.accept(";") && !lexer.peek().is("]"));
            rows.add(row);
        }
        lexer.endStatement();
        return rows;
    }

    /** A sign is refused, because {@code 1 -2} could be one element or two. */
    private Expr element() {
        return lexer.peek().is("(")
                ? context.expressions().parenthesised(scope)
                : Exprs.number(Scanning.number(
                        lexer.expect(Token.Kind.NUMBER, "a number without a sign, or an expression in parentheses")
                                .text()));
    }
}
