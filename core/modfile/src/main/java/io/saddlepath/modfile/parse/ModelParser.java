package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code model} blocks, which add up to one model. */
final class ModelParser {
    private static final int MOST_TAGS = 100;
    private static final Pattern COMMENTS_AND_BLANKS = Pattern.compile("(?:\\s++|(?://|%)[^\\n]*+|/\\*(?s:.*?)\\*/)++");

    private final Context context;
    private final Lexer lexer;
    private final List<Equation> alternatives = new ArrayList<>();
    private final ModelScope scope;
    private final EquationList equations = new EquationList();

    private @Nullable Location start;
    private boolean linear;

    ModelParser(Context context, ModelScope scope) {
        this.context = context;
        this.lexer = context.lexer();
        this.scope = scope;
    }

    /** The equations that hold where a constraint binds. */
    List<Equation> alternatives() {
        return alternatives;
    }

    void block(Token keyword) {
        start = start == null ? lexer.locate(keyword) : start;
        for (Statement.Option option : new OptionParser(lexer).options(keyword, BlockOptions.MODEL)) {
            if (option.name().equals("differentiate_forward_vars")) {
                String reason =
                        "differentiate_forward_vars is not supported under perfect foresight; give the terminal values in endval";
                context.obstructThroughout(new UnknownCause(reason, option.location()), Set.of(Computation.FORESIGHT));
            }
            linear |= option.name().equals("linear");
        }
        body(keyword);
    }

    EquationList equations() {
        return equations;
    }

    /** The rest of a {@code model} or {@code model_replace} block. */
    void body(Token keyword) {
        lexer.endStatement();
        scope.declareOnTheFly();
        while (!context.endsBlock(keyword)) {
            if (lexer.accept("#")) {
                local();
            } else {
                equation();
            }
        }
    }

    /** The model. If the file has none, the fault is reported at {@code end}. */
    Model model(DeclarationParser declarations, Location end) {
        if (start == null) {
            throw new ModFileException(end, "there is no model block before this point; write 'model; ... end;'");
        }
        SymbolTable symbols = context.symbols();
        List<Declaration> shocks = symbols.declarations(Symbol.Kind.EXOGENOUS);
        return new Model(
                symbols.declarations(Symbol.Kind.ENDOGENOUS),
                shocks,
                symbols.declarations(Symbol.Kind.PARAMETER),
                shocks.stream()
                        .map(Declaration::symbol)
                        .filter(shock -> symbols.role(shock) == Role.DETERMINISTIC)
                        .collect(Collectors.toSet()),
                declarations.predetermined(),
                scope.locals(),
                declarations.trends(),
                declarations.deflators(),
                equations.all(),
                linear,
                start,
                null,
                null);
    }

    private void local() {
        Token name = lexer.expect(Token.Kind.NAME, "a name after '#'");
        lexer.expect("=");
        int from = lexer.position();
        Expr value = context.expressions().expression(scope);
        endEquation(from);
        scope.defineLocal(name, value);
    }

    private void equation() {
        Map<String, String> tags = new HashMap<>();
        while (lexer.accept("[")) {
            tags(tags);
        }
        Location location = lexer.locate(lexer.peek());
        int begin = lexer.peek().start();
        int from = lexer.position();
        Expr left = context.expressions().expression(scope);
        Expr right = Exprs.ZERO;
        if (lexer.accept("=")) {
            from = lexer.position();
            right = context.expressions().expression(scope);
        }
        String text = oneLine(lexer.source().text().substring(begin, lexer.position()));
        endEquation(from);
        boolean isStatic = tags.remove("static") != null;
        boolean isDynamic = tags.remove("dynamic") != null;
        if (isStatic && isDynamic) {
            throw new ModFileException(location, "an equation cannot be both [static] and [dynamic]; remove both tags");
        }
        // Under an occasionally binding constraint, the model to perturb is the regime in which none binds.
        if (!tags.containsKey("bind")) {
            Equation.Scope where =
                    isStatic ? Equation.Scope.STATIC : isDynamic ? Equation.Scope.DYNAMIC : Equation.Scope.BOTH;
            equations.add(new Equation(left, right, where, tags, location, text));
        } else {
            alternatives.add(new Equation(left, right, Equation.Scope.BOTH, tags, location, text));
        }
    }

    private static String oneLine(String text) {
        return isTidy(text)
                ? text.strip()
                : COMMENTS_AND_BLANKS.matcher(text).replaceAll(" ").strip();
    }

    /** Most equations are, and a regular expression is slow in a new process. */
    private static boolean isTidy(String text) {
        char before = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '%' || (before == ' ' && c == ' ') || (before == '/' && (c == '/' || c == '*'))) {
                return false;
            }
            before = c;
        }
        return true;
    }

    /** An equation that starts with a sign joins the one before it, and only its '=' gives that away. */
    private void endEquation(int from) {
        if (lexer.peek().is("=")) {
            int lineEnd = lexer.lastLineEnd(from, lexer.position() - 1);
            throw lineEnd >= 0 && lineEnd < lexer.position()
                    ? lexer.missingSemicolon(lineEnd)
                    : lexer.error(lexer.peek(), "this equation has a second '='; is a ';' missing before it?");
        }
        lexer.endStatement();
    }

    private void tags(Map<String, String> tags) {
        do {
            Token key = lexer.expect(Token.Kind.NAME, "a tag such as name='...'");
            String value = lexer.accept("=")
                    ? lexer.expect(Token.Kind.STRING, "text in single quotes").text()
                    : "";
            tags.put(key.lowerCase(), value);
            context.expressions().count(key);
            if (tags.size() > MOST_TAGS) {
                throw Limits.exceeded(lexer.locate(key), "this equation has too many tags", MOST_TAGS);
            }
        } while (lexer.accept(","));
        lexer.expect("]");
    }
}
