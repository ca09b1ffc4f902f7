package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * MATLAB's variables.
 *
 * <p>Dynare keeps each parameter twice: in {@code M_.params}, which the model and Dynare's own statements read, and in
 * a variable of the same name, which MATLAB lines read. The first is a parameter symbol, the second lives here.
 */
final class MatlabWorkspace {
    private static final int HELPER_STEPS = 10;

    private final SymbolTable symbols;
    private final StatementSequence timeline;
    private final boolean inSteadyStateFile;
    private Map<String, MatlabValue> variables = new HashMap<>();
    private @Nullable UnknownCause fog;
    private long steps;

    MatlabWorkspace(SymbolTable symbols, StatementSequence timeline, boolean inSteadyStateFile) {
        this.symbols = symbols;
        this.timeline = timeline;
        this.inSteadyStateFile = inSteadyStateFile;
    }

    @Nullable
    MatlabValue find(String name) {
        return variables.get(name);
    }

    Set<String> names() {
        return variables.keySet();
    }

    void put(String name, MatlabValue value) {
        variables.put(name, value);
    }

    void remove(String name) {
        variables.remove(name);
    }

    /** After code that could have set or changed any variable. */
    void forgetAll(UnknownCause doubt) {
        variables = new HashMap<>();
        fog = fog == null ? doubt : fog;
    }

    /** Why a name that is not here might exist all the same. */
    @Nullable
    UnknownCause fog() {
        return fog;
    }

    /** Counts work, and says whether the limit still holds. */
    boolean afford(long work) {
        steps += work;
        return steps <= Limits.MATLAB_STEPS;
    }

    /** Counts the making of a vector or string. */
    void make(double size, Location location) {
        if (size > Limits.VECTOR_LENGTH) {
            throw new Unevaluable("a vector has at most " + Limits.VECTOR_LENGTH + " elements", location);
        }
        if (size > 1 && !afford((long) size)) {
            throw new Unevaluable(tooMuchWork(location));
        }
    }

    static UnknownCause tooMuchWork(Location location) {
        return new UnknownCause("the MATLAB code takes more than " + Limits.MATLAB_STEPS + " steps", location);
    }

    /** The present value of an expression, safe from later changes to what it mentions. */
    Expr hold(Expr value, Location location) {
        if (Exprs.constantValue(value).isEmpty() && !afford(HELPER_STEPS)) {
            throw new Unevaluable(tooMuchWork(location));
        }
        return timeline.hold("a MATLAB value", value, location);
    }

    /** {@code M_.params(i)}. */
    Expr parameter(Symbol parameter, Location location) {
        UnknownCause doubt = timeline.doubtAbout(parameter);
        if (doubt != null) {
            throw new Unevaluable(doubt);
        }
        return timeline.copyOf(parameter, location);
    }

    boolean inSteadyStateFile() {
        return inSteadyStateFile;
    }

    Symbol parameterNamed(String name, Location location) {
        Symbol symbol = symbols.find(name);
        if (symbol == null || symbol.kind() != Symbol.Kind.PARAMETER) {
            List<String> known = afford(parameters().size()) ? symbols.names(Symbol.Kind.PARAMETER) : List.of();
            throw new Unevaluable(
                    Scanning.quote(name) + " is not a parameter" + Suggestions.hint(name, known, "declare it first"),
                    location);
        }
        return symbol;
    }

    List<Declaration> parameters() {
        return symbols.declarations(Symbol.Kind.PARAMETER);
    }

    /** A field of {@code M_}. Dynare's auxiliary variables count in some, but a steady-state file leaves them out. */
    MatlabValue modelField(String field, Location location) {
        if (field.equals("param_nbr")) {
            return Numbers.scalar(parameters().size());
        }
        if (field.equals("orig_endo_nbr") || (field.equals("endo_nbr") && inSteadyStateFile)) {
            return Numbers.scalar(symbols.declarations(Symbol.Kind.ENDOGENOUS).size());
        }
        if (field.equals("endo_names") && inSteadyStateFile) {
            return names(Symbol.Kind.ENDOGENOUS, location);
        }
        if (field.equals("param_names")) {
            return names(Symbol.Kind.PARAMETER, location);
        }
        if (field.equals("params")) {
            make(parameters().size(), location);
            return Numbers.column(parameters().stream()
                    .map(each -> parameter(each.symbol(), location))
                    .toList());
        }
        throw new Unevaluable("M_." + field + " is internal to Dynare", location);
    }

    private MatlabValue names(Symbol.Kind kind, Location location) {
        make(symbols.declarations(kind).size() / 16.0, location);
        return new MatlabValue.Names(symbols.names(kind));
    }
}
