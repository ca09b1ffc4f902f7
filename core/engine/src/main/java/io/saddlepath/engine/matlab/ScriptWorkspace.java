package io.saddlepath.engine.matlab;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabWorkspace;
import io.saddlepath.modfile.matlab.Unevaluable;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives Dynare's own statements the values of a running interpreter. */
record ScriptWorkspace(Interpreter matlab, SymbolValues values, Model declared, Consumer<Statement> target)
        implements MatlabWorkspace {
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");

    @Override
    public void execute(Statement statement) {
        target.accept(statement);
    }

    @Override
    public Expr hold(String name, Expr value, Location location) {
        return Exprs.number(values.evaluate(value));
    }

    @Override
    public boolean hasVariable(String name) {
        return matlab.hasVariable(name);
    }

    @Override
    public Set<String> variableNames() {
        return matlab.variables().keySet();
    }

    @Override
    public Expr evaluate(String name, List<Expr> arguments, List<Statement.Assignment> earlier, Location location) {
        SymbolValues scope = arguments.isEmpty() ? values : values.copy();
        if (!arguments.isEmpty()) {
            earlier.forEach(scope::assign);
        }
        List<Expr> numbers = evaluateText(
                name
                        + (arguments.isEmpty()
                                ? ""
                                : arguments.stream()
                                        .map(argument -> literal(scope.evaluate(argument)))
                                        .collect(Collectors.joining(", ", "(", ")"))),
                location);
        if (numbers.size() != 1) {
            throw new Unevaluable(new UnknownCause(
                    "'" + name + "' gives " + numbers.size() + " numbers where one is needed", location));
        }
        return numbers.get(0);
    }

    /** Declared names mean Dynare's values here, not their MATLAB namesakes. */
    @Override
    public List<Expr> evaluateVector(String text, Location location) {
        return evaluateText(
                NAME.matcher(text.replace('\n', ' '))
                        .replaceAll(name -> Stream.of(
                                        declared.parameters(), declared.endogenous(), declared.exogenous())
                                .flatMap(List::stream)
                                .filter(each -> each.name().equals(name.group()))
                                .findFirst()
                                .map(each ->
                                        "(" + literal(values.evaluate(new Expr.Reference(each.symbol(), 0, location)))
                                                + ")")
                                .orElse(name.group())),
                location);
    }

    private static String literal(double value) {
        return Double.toString(value).replace("Infinity", "Inf");
    }

    private List<Expr> evaluateText(String text, Location location) {
        try {
            Matrix numbers = Values.matrix(
                    text.matches("\\w+")
                            ? matlab.variable(text).orElseGet(() -> matlab.evaluate(text))
                            : matlab.evaluate(text));
            return IntStream.range(0, numbers.count())
                    .mapToObj(i -> Exprs.number(numbers.imaginaryAt(i) == 0 ? numbers.at(i) : Double.NaN))
                    .toList();
        } catch (MatlabException e) {
            if (e.kind() != MatlabException.Kind.UNAVAILABLE) {
                throw e;
            }
            throw new Unevaluable(new UnknownCause(
                    e.reason(),
                    e.chain().isEmpty()
                            ? location
                            : MatlabFiles.locate(e.chain().get(0))));
        }
    }

    @Override
    public void mirror(Symbol parameter, Location location) {
        matlab.assignInBase(parameter.name(), Matrix.of(values.evaluate(new Expr.Reference(parameter, 0, location))));
    }

    @Override
    public void withhold(Symbol parameter, UnknownCause cause) {
        MatlabException unknown = MatlabException.unavailable(cause.reason());
        unknown.chain().add(new Place(cause.location().file(), cause.location().line()));
        matlab.withhold(parameter.name(), unknown);
    }
}
