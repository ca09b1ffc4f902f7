package io.saddlepath.engine.calibration;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.model.References;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The current value of every name in a model file.
 *
 * <p>Reading a parameter that is not yet set gives NaN, as in Dynare, and real files do so harmlessly. So the cause of
 * each NaN is kept, and becomes an error only when a result needs the value.
 */
public final class SymbolValues {
    private final ModFile file;
    private final double[] parameters;
    private final double[] helpers;
    private final double[] variables;
    private final double[] shocks;
    private final boolean[] given;
    /** The assignment that made a name undefined: the first in the chain, where the NaN arose. */
    private final Map<Symbol, Statement.Assignment> undefinedBy = new HashMap<>();
    /** The read of an unset name that made a name undefined. */
    private final Map<Symbol, Expr.Reference> unsetReads = new HashMap<>();

    /** The given values, by parameter index, replace every assignment of those parameters. */
    public SymbolValues(ModFile file, Map<Integer, Double> givenValues) {
        this.file = file;
        Model model = file.model();
        parameters = new double[model.parameters().size()];
        helpers = new double[file.helperCount()];
        variables = new double[model.endogenous().size()];
        shocks = new double[model.exogenous().size()];
        given = new boolean[parameters.length];
        Arrays.fill(parameters, Double.NaN);
        Arrays.fill(helpers, Double.NaN);
        givenValues.forEach((index, value) -> {
            parameters[index] = value;
            given[index] = true;
        });
    }

    public SymbolValues copy() {
        SymbolValues copy = new SymbolValues(file, Map.of());
        System.arraycopy(parameters, 0, copy.parameters, 0, parameters.length);
        System.arraycopy(helpers, 0, copy.helpers, 0, helpers.length);
        System.arraycopy(shocks, 0, copy.shocks, 0, shocks.length);
        System.arraycopy(given, 0, copy.given, 0, given.length);
        copy.setVariables(variables);
        copy.undefinedBy.putAll(undefinedBy);
        copy.unsetReads.putAll(unsetReads);
        return copy;
    }

    public void assign(Statement.Assignment assignment) {
        Symbol target = assignment.target();
        if (target.kind() == Symbol.Kind.PARAMETER && given[target.index()]) {
            return;
        }
        double value = evaluate(assignment.value());
        if (Double.isNaN(value)
                || (Double.isNaN(valueOf(target)) && !(undefinedBy.isEmpty() && unsetReads.isEmpty()))) {
            trace(assignment, value);
        }
        valuesOf(target)[target.index()] = value;
    }

    /** Whether the value of a parameter was given from outside. */
    public boolean isGiven(Symbol parameter) {
        return given[parameter.index()];
    }

    /** Sets a parameter, even one whose value was given from outside. */
    public void overrule(Symbol parameter, double value) {
        parameters[parameter.index()] = value;
    }

    private void trace(Statement.Assignment assignment, double value) {
        Symbol target = assignment.target();
        Optional<Expr.Reference> source = Double.isNaN(value) ? firstUndefined(assignment.value()) : Optional.empty();
        Optional<Expr.Reference> unset = source.flatMap(this::unsetRead);
        Statement.Assignment origin =
                source.map(read -> undefinedBy.get(read.symbol())).orElse(assignment);
        unsetReads.remove(target);
        undefinedBy.remove(target);
        if (unset.isPresent()) {
            unsetReads.put(target, unset.get());
        } else if (Double.isNaN(value)) {
            undefinedBy.put(target, origin);
        }
    }

    /**
     * The value of an expression that a result depends on.
     *
     * @throws ModFileException if it rests on a name that was never set
     * @throws NoSolutionException if it rests on a formula that is undefined at this calibration
     */
    public double require(Expr expr) throws NoSolutionException {
        double value = evaluate(expr);
        Optional<Expr.Reference> source = Double.isNaN(value) ? firstUndefined(expr) : Optional.empty();
        if (source.isEmpty()) {
            return value;
        }
        Optional<Expr.Reference> unset = unsetRead(source.get());
        if (unset.isPresent()) {
            throw new ModFileException(
                    unset.get().location(), neverSet(unset.get().symbol()));
        }
        Statement.Assignment origin =
                Objects.requireNonNull(undefinedBy.get(source.get().symbol()));
        String reason = "no steady state: the formula for " + origin.target().name() + " at "
                + origin.location().file() + ":" + origin.location().line() + " gives NaN" + arguments(origin.value())
                + ". Look for a log, root or power of a negative number, or 0/0";
        throw new NoSolutionException(NoSolutionException.Kind.NO_STEADY_STATE, () -> reason);
    }

    private String neverSet(Symbol symbol) {
        String name = (symbol.kind() == Symbol.Kind.PARAMETER ? "parameter '" : "'") + symbol.name() + "'";
        return Stream.concat(file.statements().stream(), file.steadyStateModel().stream())
                .filter(statement -> statement instanceof Statement.Assignment set
                        && set.target().equals(symbol))
                .findFirst()
                .map(later -> name + " is used before it is set at line "
                        + later.location().line() + ". Move that assignment up")
                .orElse(name + " is used but never set. Give it a value, such as '" + symbol.name() + " = 0.5;'");
    }

    private String arguments(Expr expr) {
        List<String> values = References.in(expr).stream()
                .map(Expr.Reference::symbol)
                .distinct()
                .map(symbol -> symbol.name() + " = " + Phrases.number(valueOf(symbol)))
                .toList();
        return values.isEmpty() ? "" : " at " + Phrases.list(values);
    }

    private Optional<Expr.Reference> firstUndefined(Expr expr) {
        return References.in(expr).stream()
                .filter(read -> Double.isNaN(valueOf(read.symbol())))
                .findFirst();
    }

    /** For a read that gives NaN: the read of an unset name behind it, if that is the cause. */
    private Optional<Expr.Reference> unsetRead(Expr.Reference read) {
        return undefinedBy.containsKey(read.symbol())
                ? Optional.empty()
                : Optional.of(unsetReads.getOrDefault(read.symbol(), read));
    }

    /** NaN if it rests on a name without a value. */
    public double evaluate(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        }
        if (expr instanceof Expr.Reference reference) {
            return valueOf(reference.symbol());
        }
        if (expr instanceof Expr.Chain chain) {
            double value = evaluate(chain.first());
            List<Expr.Link> links = chain.links();
            for (int i = 0, count = links.size(); i < count; i++) {
                Expr.Link link = links.get(i);
                value = link.operation().apply(value, evaluate(link.operand()));
            }
            return value;
        }
        if (expr instanceof Expr.Call call) {
            List<Expr> arguments = call.arguments();
            return call.operation()
                    .apply(evaluate(arguments.get(0)), arguments.size() > 1 ? evaluate(arguments.get(1)) : 0);
        }
        if (expr instanceof Expr.External call) {
            return call.function()
                    .value(call.arguments().stream().mapToDouble(this::evaluate).toArray(), List.of());
        }
        return evaluate(
                expr instanceof Expr.SteadyState steady ? steady.argument() : ((Expr.Expectation) expr).argument());
    }

    private double valueOf(Symbol symbol) {
        return valuesOf(symbol)[symbol.index()];
    }

    private double[] valuesOf(Symbol symbol) {
        return switch (symbol.kind()) {
            case PARAMETER -> parameters;
            case HELPER -> helpers;
            case ENDOGENOUS -> variables;
            case EXOGENOUS -> shocks;
            case TREND, LOCAL ->
                throw new IllegalArgumentException(symbol.name() + " has no value outside the model block");
        };
    }

    public double[] parameters() {
        return parameters.clone();
    }

    /** The values of initval, or of the last steady state. */
    public double[] variables() {
        return variables.clone();
    }

    public double[] shocks() {
        return shocks.clone();
    }

    public void setVariables(double[] values) {
        System.arraycopy(values, 0, variables, 0, variables.length);
    }
}
