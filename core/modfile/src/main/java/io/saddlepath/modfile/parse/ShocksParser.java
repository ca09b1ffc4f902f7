package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Statement.ShockMoment;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One {@code shocks} block. Only a simulation reads its paths, and only an estimation its measurement errors. */
final class ShocksParser {
    private final Context context;
    private final Lexer lexer;
    private final WorkspaceScope scope;
    private final ShockPaths paths;
    private final List<ShockMoment> moments = new ArrayList<>();
    private final Set<Set<Symbol>> given = new HashSet<>();

    ShocksParser(Context context, ShockPaths paths) {
        this.paths = paths;
        this.context = context;
        this.lexer = context.lexer();
        this.scope = new WorkspaceScope(context);
    }

    void block(Token keyword) {
        List<Statement.Option> options = new OptionParser(lexer).options(keyword, BlockOptions.SHOCKS);
        boolean overwrite = options.stream().anyMatch(option -> option.name().equals("overwrite"));
        int learntIn = options.stream().anyMatch(option -> option.name().equals("surprise"))
                ? 0
                : BlockOptions.learntIn(options);
        lexer.endStatement();
        if (learntIn != 1) {
            ShockPaths.news(context, keyword, learntIn, overwrite);
            return;
        }
        options.stream().filter(option -> option.name().equals("overwrite")).forEach(paths::option);
        while (!context.endsBlock(keyword)) {
            entry(context.session().readsForesight());
        }
        scope.add(new Statement.Shocks(moments, overwrite, lexer.locate(keyword)), "shocks");
    }

    private void entry(boolean readsPaths) {
        Token start = lexer.peek();
        boolean correlation = lexer.acceptWord("corr");
        if (!correlation && !lexer.acceptWord("var")) {
            throw lexer.expected("'var', 'corr' or 'end' in the shocks block");
        }
        Symbol first = shock();
        Symbol second = first;
        ShockMoment.Kind kind = ShockMoment.Kind.VARIANCE;
        if (correlation || lexer.peek().is(",")) {
            lexer.expect(",");
            second = shock();
            kind = correlation ? ShockMoment.Kind.CORRELATION : ShockMoment.Kind.COVARIANCE;
            if (first.equals(second) || first.kind() != second.kind()) {
                throw lexer.error(start, "a covariance or correlation is between two different shocks");
            }
            lexer.expect("=");
        } else if (!lexer.accept("=")) {
            lexer.endStatement();
            if (lexer.acceptWord("periods")) {
                if (readsPaths) {
                    paths.entry(start, first, false);
                } else {
                    skipPath(start);
                }
                return;
            }
            if (!lexer.acceptWord("stderr")) {
                throw lexer.expected("'stderr' or 'periods'");
            }
            kind = ShockMoment.Kind.STANDARD_DEVIATION;
        }
        // Few results read a measurement error, so outside an estimation one that cannot be worked out
        // stops nothing else.
        boolean optional =
                first.kind() == Symbol.Kind.ENDOGENOUS && !context.session().readsEstimation();
        WorkspaceScope own = optional ? new WorkspaceScope(context) : scope;
        Expr value = own.expression();
        lexer.endStatement();
        if (optional) {
            moments.add(new ShockMoment(
                    kind, first, second, own.doubt() == null ? value : Exprs.number(Double.NaN), lexer.locate(start)));
        } else {
            add(new ShockMoment(kind, first, second, value, lexer.locate(start)));
        }
    }

    private Symbol shock() {
        return context.declared("a shock", Symbol.Kind.EXOGENOUS, Symbol.Kind.ENDOGENOUS);
    }

    private void add(ShockMoment moment) {
        Set<Symbol> shocks = Set.copyOf(List.of(moment.first(), moment.second()));
        for (Symbol shock : List.of(moment.first(), moment.second())) {
            if (context.symbols().role(shock) == Role.DETERMINISTIC) {
                throw new ModFileException(
                        moment.location(),
                        "'" + shock.name() + "' is deterministic; declare it with varexo to give it a variance");
            }
        }
        if (!given.add(shocks)) {
            String what = shocks.size() == 1
                    ? "the size of '" + moment.first().name() + "'"
                    : "the covariance of '" + moment.first().name() + "' and '"
                            + moment.second().name() + "'";
            throw new ModFileException(moment.location(), what + " is given twice in this block; remove one");
        }
        moments.add(moment);
    }

    private void skipPath(Token start) {
        context.skipStatement();
        if (!lexer.acceptWord("values") && !lexer.acceptWord("add") && !lexer.acceptWord("multiply")) {
            throw lexer.expected("'values'");
        }
        context.skipStatement();
        context.session().passOver(lexer.locate(start));
    }
}
