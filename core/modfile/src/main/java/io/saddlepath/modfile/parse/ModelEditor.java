package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Carries out a study's {@link ModelEdits} on a file that has been read. */
final class ModelEditor {
    private final Context file;
    private final ModelScope scope;
    private final EquationList equations;
    private final ModelEdits edits;
    private final Map<String, Symbol> commonNames = new LinkedHashMap<>();
    private final List<Statement.Assignment> definitions = new ArrayList<>();

    ModelEditor(Context file, ModelScope scope, EquationList equations, ModelEdits edits) {
        this.file = file;
        this.scope = scope;
        this.equations = equations;
        this.edits = edits;
    }

    void apply() {
        edits.equations().forEach((name, key) -> equations.named(key, new Location(ModelEdits.EQUATIONS + name, 1, 1)));
        Map<String, List<Equation>> old = new LinkedHashMap<>();
        edits.replace().keySet().forEach(key -> {
            Location at = new Location(ModelEdits.REPLACE + key, 1, 1);
            List<Equation> found = equations.named(edits.equations().getOrDefault(key, key), at);
            if (old.values().stream().anyMatch(earlier -> !Collections.disjoint(earlier, found))) {
                throw new ModFileException(at, "this equation is replaced twice; keep one");
            }
            old.put(key, found);
        });
        edits.names().forEach(this::name);
        edits.replace()
                .forEach(
                        (key, text) -> equations.replace(Objects.requireNonNull(old.get(key)), replacement(key, text)));
    }

    /** The steady states of the variables that common names added. */
    List<Statement.Assignment> definitions() {
        return definitions;
    }

    /** With the common names in place of the model's own. An unrelated name that is spelt like one gets a prime. */
    Model renamed(Model model) {
        Map<Symbol, String> bySymbol = new HashMap<>();
        commonNames.forEach((name, symbol) -> bySymbol.put(symbol, name));
        UnaryOperator<List<Declaration>> rename = declared -> declared.stream()
                .map(each -> each.renamed(bySymbol.getOrDefault(
                        each.symbol(), each.name() + (commonNames.containsKey(each.name()) ? "'" : ""))))
                .toList();
        return new Model(
                rename.apply(model.endogenous()),
                rename.apply(model.exogenous()),
                model.parameters(),
                model.deterministic(),
                model.predetermined(),
                model.locals(),
                model.trends(),
                model.deflators(),
                model.equations(),
                model.linear(),
                model.location(),
                model.planner(),
                model.utility());
    }

    /** A variable or shock takes the name. Any other expression becomes a variable. */
    private void name(String name, String text) {
        Context outside = file.reading(new SourceText(ModelEdits.NAMES + name, text + ";"));
        Location at = outside.lexer().locate(outside.lexer().peek());
        Expr value = outside.expressions().expression(scope.in(outside, Map.of()));
        finish(outside);
        Set<Symbol> read = new HashSet<>();
        Exprs.collectSymbols(value, read);
        if (read.stream().anyMatch(symbol -> symbol.kind() == Symbol.Kind.LOCAL || symbol.kind() == Symbol.Kind.TREND)
                || read.stream().allMatch(symbol -> symbol.kind() == Symbol.Kind.PARAMETER)) {
            throw new ModFileException(
                    at,
                    "a common name stands for a shock, or for an expression in the model's variables and parameters");
        }
        if (value instanceof Expr.Reference use && use.lead() == 0 && !commonNames.containsValue(use.symbol())) {
            commonNames.put(name, use.symbol());
            return;
        }
        Symbol added = file.symbols().declare("the common name " + name, Role.ENDOGENOUS, text, null, at);
        commonNames.put(name, added);
        equations.add(new Equation(
                new Expr.Reference(added, 0, at), value, Equation.Scope.BOTH, Map.of(), at, name + " = " + text));
        definitions.add(new Statement.Assignment(added, value, at));
    }

    private Equation replacement(String key, String text) {
        String written = text.strip().replaceFirst(";$", "");
        Context outside = file.reading(new SourceText(ModelEdits.REPLACE + key, written + ";"));
        ModelScope names = scope.in(outside, commonNames);
        Lexer lexer = outside.lexer();
        Location at = lexer.locate(lexer.peek());
        for (Token token = lexer.peek(); token.kind() != Token.Kind.END; token = lexer.after(token)) {
            if (token.isName()
                    && !names.defines(token.text())
                    && !lexer.after(token).is("(")
                    && !token.isWord("inf")
                    && !token.isWord("nan")) {
                file.symbols().declare(token.text(), Role.PARAMETER, null, null, lexer.locate(token));
            }
        }
        Expr left = outside.expressions().expression(names);
        Expr right = lexer.accept("=") ? outside.expressions().expression(names) : Exprs.ZERO;
        finish(outside);
        return new Equation(left, right, Equation.Scope.BOTH, Map.of(), at, written.replaceAll("\\s+", " "));
    }

    private static void finish(Context outside) {
        outside.lexer().endStatement();
        if (!outside.lexer().atEnd()) {
            throw outside.lexer().error(outside.lexer().peek(), "only one formula can stand here");
        }
    }
}
