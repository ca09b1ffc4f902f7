package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.StudyDefaults;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a file's {@link StudyDefaults} once it has been parsed. A statement that cannot be read gives no default. */
final class StudyDefaultsParser {
    private static final Set<String> KEYWORDS =
            Set.of("varobs", "observation_trends", "optim_weights", "planner_objective");

    private final Context context;
    private final Lexer lexer;
    private final ModelScope scope;
    private List<Symbol> observed = List.of();
    private @Nullable Location trends;
    private List<Statement.LossWeight> weights = List.of();
    private @Nullable Expr objective;

    StudyDefaultsParser(Context context, ModelScope scope) {
        this.context = context;
        this.scope = scope;
        lexer = context.lexer();
    }

    StudyDefaults read() {
        if (KEYWORDS.stream().anyMatch(lexer.source().text()::contains)) {
            lexer.seek(0);
            StatementSearch.find(lexer, KEYWORDS::contains).forEach(this::statement);
        }
        return new StudyDefaults(observed, trends, weights, objective);
    }

    private void statement(Token keyword) {
        lexer.seek(keyword.end());
        try {
            switch (keyword.lowerCase()) {
                case "varobs" -> observed = context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
                case "observation_trends" -> trends = lexer.locate(keyword);
                case "planner_objective" -> objective = context.expressions().expression(scope);
                default -> {
                    weights = List.of();
                    weights = weights(keyword);
                }
            }
        } catch (ModFileException unreadable) {
            // The study that needs the default asks the user for it.
        }
    }

    private List<Statement.LossWeight> weights(Token keyword) {
        List<Statement.LossWeight> entries = new ArrayList<>();
        lexer.endStatement();
        while (!context.endsBlock(keyword)) {
            Symbol first = context.declared("a variable", Symbol.Kind.ENDOGENOUS);
            Symbol second = lexer.accept(",") ? context.declared("a variable", Symbol.Kind.ENDOGENOUS) : first;
            entries.add(new Statement.LossWeight(
                    first, second, context.expressions().expression(scope), lexer.locate(keyword)));
            lexer.endStatement();
        }
        return entries;
    }
}
