package io.saddlepath.engine.estimation;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds what a file computes once from an estimated parameter, and so does not follow it. */
public final class FrozenValues {
    /** For each name, the estimated parameters that its present value was computed from. */
    private final Map<Symbol, Set<String>> origins = new HashMap<>();

    private final Set<Symbol> estimated = new HashSet<>();
    private final Map<Symbol, Notice> found = new LinkedHashMap<>();

    private FrozenValues() {}

    public static List<Notice> in(EstimatedModel model) {
        FrozenValues frozen = new FrozenValues();
        model.unknowns().stream()
                .map(EstimatedParameter::target)
                .filter(target -> target.first().equals(target.second()))
                .forEach(target -> frozen.estimated.add(target.first()));
        ModFile file = model.model().file();
        for (Statement statement : model.earlier()) {
            if (statement instanceof Statement.Assignment set) {
                frozen.note(
                        set.target(),
                        set.value(),
                        set.location(),
                        set.target().name(),
                        "Define it with # in the model block, or in steady_state_model");
            } else if (statement instanceof Statement.Shocks block) {
                block.moments()
                        .forEach(
                                moment -> frozen.note(
                                        moment.first(),
                                        moment.value(),
                                        moment.location(),
                                        "the size of " + moment.first().name(),
                                        "Estimate it with stderr or corr, or multiply the shock by the parameter in the model block"));
            }
        }
        Set<Symbol> needed = new HashSet<>();
        model.model().parameterUses().forEach(use -> needed.add(use.symbol()));
        model.estimation().setup().trends().values().forEach(trend -> Exprs.collectSymbols(trend, needed));
        for (int i = file.steadyStateModel().size() - 1; i >= 0; i--) {
            needed.remove(file.steadyStateModel().get(i).target());
            Exprs.collectSymbols(file.steadyStateModel().get(i).value(), needed);
        }
        frozen.found
                .keySet()
                .removeIf(symbol -> symbol.kind() == Symbol.Kind.HELPER
                        || (symbol.kind() == Symbol.Kind.PARAMETER && !needed.contains(symbol)));
        return List.copyOf(frozen.found.values());
    }

    private void note(Symbol target, Expr value, Location location, String what, String remedy) {
        Set<Symbol> read = new HashSet<>();
        Exprs.collectSymbols(value, read);
        Set<String> sources = new TreeSet<>();
        read.forEach(symbol -> sources.addAll(
                estimated.contains(symbol) ? Set.of(symbol.name()) : origins.getOrDefault(symbol, Set.of())));
        origins.put(target, sources);
        found.remove(target);
        if (!sources.isEmpty() && !estimated.contains(target)) {
            found.put(
                    target,
                    new Notice(
                            location,
                            what + " is computed from the estimated " + Phrases.list(List.copyOf(sources))
                                    + ", but stays at its calibrated value, as in Dynare. " + remedy));
        }
    }
}
