package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.EquationFilter;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Dynare's {@code model_remove}, {@code model_replace} and {@code var_remove}, and its options {@code exclude_eqs} and {@code include_eqs}. */
final class EquationRemoval {
    private final Context context;
    private final Lexer lexer;
    private final ModelParser model;
    private final Map<Symbol, Location> removedNames = new LinkedHashMap<>();

    EquationRemoval(Context context, ModelParser model) {
        this.context = context;
        this.model = model;
        lexer = context.lexer();
    }

    /** The changes of role that follow. */
    Map<String, Role> remove() {
        List<Equation> chosen = chosen();
        lexer.endStatement();
        return without(chosen);
    }

    void replace(Token keyword) {
        model.equations().remove(chosen());
        model.body(keyword);
    }

    /** A variable that no equation mentions is harmless as a shock of no size. */
    Map<String, Role> removeNames(Token keyword) {
        List<Symbol> names = context.declaredList(
                "a variable or parameter", Symbol.Kind.ENDOGENOUS, Symbol.Kind.EXOGENOUS, Symbol.Kind.PARAMETER);
        names.forEach(name -> removedNames.put(name, lexer.locate(keyword)));
        return exogenous(names.stream());
    }

    Map<String, Role> filter(EquationFilter filter) {
        List<Equation> listed = filter.values().stream()
                .flatMap(value -> model.equations().tagged(filter.tag(), value, filter.location()).stream())
                .toList();
        return without(
                filter.includes()
                        ? model.equations().all().stream()
                                .filter(equation -> !listed.contains(equation))
                                .toList()
                        : listed);
    }

    void requireUnused(Set<Symbol> used) {
        removedNames.forEach((name, at) -> {
            if (used.contains(name)) {
                throw new ModFileException(at, "'" + name.name() + "' cannot be removed while an equation mentions it");
            }
        });
    }

    /** As in Dynare, the variable that a removed equation determined becomes exogenous. */
    private Map<String, Role> without(List<Equation> removed) {
        model.equations().remove(removed);
        return exogenous(removed.stream().map(this::determinedBy));
    }

    private Symbol determinedBy(Equation equation) {
        Symbol tagged = context.symbols().find(equation.tags().getOrDefault("endogenous", ""));
        Set<Symbol> left = new HashSet<>();
        Exprs.collectSymbols(equation.left(), left);
        left.removeIf(symbol ->
                symbol.kind() == Symbol.Kind.LOCAL || !context.symbols().wasDeclaredEndogenous(symbol));
        if (tagged == null && left.size() != 1) {
            throw new ModFileException(
                    equation.location(),
                    "to be removed, this equation needs one variable on its left, or a tag such as [endogenous='y']");
        }
        return tagged != null ? tagged : left.iterator().next();
    }

    private static Map<String, Role> exogenous(Stream<Symbol> names) {
        return names.filter(name -> name.kind() == Symbol.Kind.ENDOGENOUS)
                .distinct()
                .collect(Collectors.toMap(Symbol::name, name -> Role.EXOGENOUS));
    }

    /** {@code ('name', tag='value', [tag='a', other='b'])}: the equations that match any entry, and in brackets all its tags. */
    private List<Equation> chosen() {
        List<Equation> chosen = new ArrayList<>();
        lexer.expect("(");
        do {
            Token start = lexer.peek();
            boolean bracketed = lexer.accept("[");
            List<Equation> matching = new ArrayList<>(tag());
            while (bracketed && !lexer.accept("]")) {
                lexer.expect(",");
                matching.retainAll(tag());
            }
            if (matching.isEmpty()) {
                throw lexer.error(start, "no equation has all these tags");
            }
            chosen.addAll(matching);
        } while (lexer.accept(","));
        lexer.expect(")");
        return chosen;
    }

    private List<Equation> tag() {
        String tag = lexer.peek().isName() ? lexer.next().lowerCase() : "";
        if (!tag.isEmpty()) {
            lexer.expect("=");
        }
        Token value = lexer.expect(Token.Kind.STRING, "an equation's name in single quotes");
        return model.equations().tagged(tag.isEmpty() ? "name" : tag, value.text(), lexer.locate(value));
    }
}
