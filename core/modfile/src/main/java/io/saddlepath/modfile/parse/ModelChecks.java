package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that the equations can determine the variables, as far as counting shows. */
final class ModelChecks {
    private static final int MOST_NAMES = 8;

    private ModelChecks() {}

    /** The symbols that the equations depend on, directly or through {@code #} definitions and trends. */
    static Set<Symbol> symbolsUsed(Model model) {
        Set<Symbol> used = new HashSet<>();
        for (Equation equation : model.equations()) {
            Exprs.collectSymbols(equation.left(), used);
            Exprs.collectSymbols(equation.right(), used);
        }
        if (model.planner() != null) {
            Exprs.collectSymbols(model.planner().objective(), used);
            Exprs.collectSymbols(model.planner().discount(), used);
        }
        model.trends().forEach(trend -> Exprs.collectSymbols(trend.expression(), used));
        Set<Model.Trend> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        model.deflators().values().stream()
                .filter(seen::add)
                .forEach(each -> Exprs.collectSymbols(each.expression(), used));
        BitSet localsUsed = new BitSet();
        markLocals(used, localsUsed);
        for (int i = localsUsed.length() - 1; i >= 0; i = localsUsed.previousSetBit(i - 1)) {
            Set<Symbol> inner = new HashSet<>();
            Exprs.collectSymbols(model.locals().get(i), inner);
            markLocals(inner, localsUsed);
            used.addAll(inner);
        }
        return used;
    }

    private static void markLocals(Set<Symbol> symbols, BitSet marks) {
        for (Symbol symbol : symbols) {
            if (symbol.kind() == Symbol.Kind.LOCAL) {
                marks.set(symbol.index());
            }
        }
    }

    static void requireSquare(Model model, Set<Symbol> used) {
        int staticOnly = count(model, Equation.Scope.STATIC);
        int dynamicOnly = count(model, Equation.Scope.DYNAMIC);
        if (staticOnly != dynamicOnly) {
            throw new ModFileException(
                    model.location(),
                    "the model has " + staticOnly + " [static] but " + dynamicOnly
                            + " [dynamic] equation(s); they come in pairs");
        }
        int equations = model.equations().size() - staticOnly;
        int variables = model.endogenous().size();
        List<Declaration> absent = model.endogenous().stream()
                .filter(each -> !used.contains(each.symbol()))
                .toList();
        String names = absent.stream()
                        .limit(MOST_NAMES)
                        .map(each -> "'" + each.name() + "'")
                        .collect(Collectors.joining(", "))
                + (absent.size() > MOST_NAMES ? " and others" : "");
        if (equations != variables && model.planner() == null) {
            String remedy = equations > variables
                    ? "remove an equation, or declare with 'var' what is now a parameter or a shock"
                    : absent.isEmpty()
                            ? "add an equation, or declare a variable as a parameter or a shock"
                            : "no equation mentions " + names;
            throw new ModFileException(
                    model.location(),
                    "the model has " + counted(equations, "equation") + " for "
                            + counted(variables, "endogenous variable") + "; " + remedy);
        }
        if (!absent.isEmpty()) {
            throw new ModFileException(
                    absent.get(0).location(),
                    "no equation mentions " + names + ", declared with 'var'; is another name written in its place?");
        }
        if (variables == 0) {
            throw new ModFileException(model.location(), "the model has no equations");
        }
    }

    private static int count(Model model, Equation.Scope scope) {
        return (int) model.equations().stream()
                .filter(equation -> equation.scope() == scope)
                .count();
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
