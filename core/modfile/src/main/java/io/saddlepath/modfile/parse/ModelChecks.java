package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the equations can determine the variables, as far as counting shows. */
final class ModelChecks {
    private static final int MOST_NAMES = 8;

    private ModelChecks() {}

    /** The symbols that the equations depend on, directly or through {@code #} definitions and trends. */
    static Set<Symbol> symbolsUsed(Model model) {
        return symbolsUsed(model, model.equations());
    }

    private static Set<Symbol> symbolsUsed(Model model, List<Equation> equations) {
        Set<Symbol> used = new HashSet<>();
        for (Equation equation : equations) {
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

    /**
     * Refuses a model in which some variables together appear in too few equations, whatever their dates. Each equation must be able to
     * take a variable of its own; the search for such a matching is by augmenting paths.
     */
    static void requireEquationForEach(Model model, Location edit) {
        List<List<Integer>> mentions = model.endogenous().stream()
                .<List<Integer>>map(variable -> new ArrayList<>())
                .toList();
        List<Equation> dynamic = model.equations().stream()
                .filter(equation -> equation.scope() != Equation.Scope.STATIC)
                .toList();
        for (int i = 0; i < dynamic.size(); i++) {
            for (Symbol symbol : symbolsUsed(model, List.of(dynamic.get(i)))) {
                if (symbol.kind() == Symbol.Kind.ENDOGENOUS) {
                    mentions.get(symbol.index()).add(i);
                }
            }
        }
        Map<Integer, Integer> variableOf = new HashMap<>();
        for (int variable = 0; variable < mentions.size(); variable++) {
            Set<Integer> tried = new TreeSet<>();
            if (!match(variable, mentions, variableOf, tried)) {
                String names = Stream.concat(Stream.of(variable), tried.stream().map(variableOf::get))
                        .sorted()
                        .limit(MOST_NAMES)
                        .map(i -> "'" + model.endogenous().get(i).name() + "'")
                        .collect(Collectors.joining(", "));
                throw new ModFileException(
                        edit,
                        "this leaves a variable without an equation: "
                                + (tried.isEmpty()
                                        ? "none mentions " + names
                                        : counted(tried.size() + 1, "variable") + " (" + names + ") appear in only "
                                                + counted(tried.size(), "equation")));
            }
        }
    }

    private static boolean match(
            int variable, List<List<Integer>> mentions, Map<Integer, Integer> variableOf, Set<Integer> tried) {
        for (int equation : mentions.get(variable)) {
            if (variableOf.putIfAbsent(equation, variable) == null) {
                return true;
            }
        }
        for (int equation : mentions.get(variable)) {
            if (tried.add(equation)
                    && match(Objects.requireNonNull(variableOf.get(equation)), mentions, variableOf, tried)) {
                variableOf.put(equation, variable);
                return true;
            }
        }
        return false;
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
