package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements that declare names: {@code var}, {@code varexo}, {@code parameters} and their kind. */
final class DeclarationParser {
    private final Context context;
    private final Lexer lexer;
    private final ModelScope scope;
    private final Set<Symbol> predetermined = new HashSet<>();
    private final List<Model.Trend> trends = new ArrayList<>();
    private final Map<Symbol, Model.Trend> deflators = new HashMap<>();

    DeclarationParser(Context context, ModelScope scope) {
        this.context = context;
        this.lexer = context.lexer();
        this.scope = scope;
    }

    Set<Symbol> predetermined() {
        return predetermined;
    }

    List<Model.Trend> trends() {
        return trends;
    }

    Map<Symbol, Model.Trend> deflators() {
        return deflators;
    }

    void variables() {
        if (lexer.peek().is("(")
                && lexer.after(lexer.peek()).isWord("log")
                && lexer.after(lexer.after(lexer.peek())).is(")")) {
            // An expansion in logs gives a variable itself the same terms at each order.
            context.session()
                    .notices()
                    .remark(new Notice(
                            lexer.locate(lexer.next()),
                            "var(log) changes no result for these variables, and their LOG_ companions are not made"));
            lexer.next();
            lexer.next();
        }
        Model.Trend deflator = lexer.peek().is("(") ? trend("deflator") : null;
        for (Symbol variable : names(Role.ENDOGENOUS)) {
            if (deflator != null && variable.kind() == Symbol.Kind.ENDOGENOUS) {
                deflators.put(variable, deflator);
            }
        }
    }

    void trendVariables(Token keyword) {
        Model.Trend growth = trend("growth_factor");
        if (growth.inLogs() != keyword.isWord("log_trend_var")) {
            throw lexer.error(keyword, "trend_var takes growth_factor, and log_trend_var takes log_growth_factor");
        }
        for (Symbol variable : names(Role.TREND)) {
            if (variable.kind() != Symbol.Kind.TREND || variable.index() != trends.size()) {
                throw lexer.error(keyword, "the trend variable '" + variable.name() + "' is declared twice");
            }
            trends.add(growth);
        }
    }

    void predeterminedVariables() {
        predetermined.addAll(context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS));
    }

    /** The new roles that a {@code change_type} asks for, where they differ from the present ones. */
    Map<String, Role> typeChange() {
        lexer.expect("(");
        Role role = switch (lexer.peek().lowerCase()) {
            case "var" -> Role.ENDOGENOUS;
            case "varexo" -> Role.EXOGENOUS;
            case "varexo_det" -> Role.DETERMINISTIC;
            case "parameters" -> Role.PARAMETER;
            default -> throw lexer.expected("var, varexo, varexo_det or parameters");
        };
        lexer.next();
        lexer.expect(")");
        Map<String, Role> changes = new HashMap<>();
        for (Symbol symbol : context.declaredList(
                "a variable or parameter", Symbol.Kind.ENDOGENOUS, Symbol.Kind.EXOGENOUS, Symbol.Kind.PARAMETER)) {
            if (context.symbols().role(symbol) != role) {
                changes.put(symbol.name(), role);
            }
        }
        return changes;
    }

    /** Names, each with an optional TeX name and labels, up to the semicolon. */
    List<Symbol> names(Role role) {
        List<Symbol> declared = new ArrayList<>();
        while (!lexer.accept(";")) {
            if (lexer.accept(",")) {
                continue;
            }
            context.requireSameStatement();
            Token name = lexer.expect(Token.Kind.NAME, "a name or ';'");
            if (name.isWord("end") || name.isWord("inf") || name.isWord("nan")) {
                throw lexer.error(name, name.quoted() + " is a reserved word; choose another name");
            }
            if (scope.isLocal(name.text())) {
                throw lexer.error(
                        name, name.quoted() + " is already a # definition in the model; rename one of the two");
            }
            context.expressions().count(name);
            String texName =
                    lexer.peek().kind() == Token.Kind.TEX ? lexer.next().text() : null;
            String longName = lexer.accept("(") ? longName() : null;
            declared.add(context.symbols().declare(name.text(), role, longName, texName, lexer.locate(name)));
        }
        return declared;
    }

    private @Nullable String longName() {
        String longName = null;
        do {
            Token key = lexer.expect(Token.Kind.NAME, "a label such as long_name='...'");
            lexer.expect("=");
            String value =
                    lexer.expect(Token.Kind.STRING, "text in single quotes").text();
            longName = key.isWord("long_name") ? value : longName;
        } while (lexer.accept(","));
        lexer.expect(")");
        return longName;
    }

    /** {@code (option = expression)} or {@code (log_option = expression)}. */
    private Model.Trend trend(String option) {
        lexer.expect("(");
        boolean inLogs = lexer.acceptWord("log_" + option);
        if (!inLogs && !lexer.acceptWord(option)) {
            throw lexer.expected(option + " or log_" + option);
        }
        lexer.expect("=");
        Expr expression = context.expressions().expression(scope);
        lexer.expect(")");
        return new Model.Trend(expression, inLogs);
    }
}
