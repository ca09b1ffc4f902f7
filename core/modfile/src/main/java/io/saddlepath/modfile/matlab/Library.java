package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/** The MATLAB functions that can be evaluated. None of them has a side effect. */
record Library(Arithmetic arithmetic) {
    /** The result, or null if there is no such function of so many arguments. */
    @Nullable
    MatlabValue call(String name, List<MatlabValue> arguments) {
        if (Functions.accepts(name, arguments.size())) {
            return arithmetic.map(arguments, each -> Functions.apply(name, each));
        }
        return switch (arguments.size()) {
            case 0 -> constant(name);
            case 1 -> ofOne(name, arguments.get(0));
            case 2 -> ofTwo(name, arguments.get(0), arguments.get(1));
            case 3 -> name.equals("linspace") ? evenlySpaced(arguments) : null;
            default -> null;
        };
    }

    private static @Nullable Numbers constant(String name) {
        return switch (name) {
            case "pi" -> Numbers.scalar(Math.PI);
            case "eps" -> Numbers.scalar(Math.ulp(1.0));
            case "inf", "Inf" -> Numbers.scalar(Double.POSITIVE_INFINITY);
            case "nan", "NaN" -> Numbers.scalar(Double.NaN);
            case "true", "ones" -> Numbers.scalar(1);
            case "false", "zeros" -> Numbers.scalar(0);
            default -> null;
        };
    }

    private @Nullable MatlabValue ofOne(String name, MatlabValue x) {
        return switch (name) {
            case "length" ->
                Numbers.scalar(
                        x instanceof Numbers matrix && matrix.size() > 0
                                ? Math.max(matrix.rows(), matrix.columns())
                                : count(x));
            case "numel" -> Numbers.scalar(count(x));
            case "isempty" -> Numbers.scalar(count(x) == 0 ? 1 : 0);
            case "sum" -> reduce(x, Operation.ADD);
            case "prod" -> reduce(x, Operation.MULTIPLY);
            case "cumsum" -> accumulate(x, Operation.ADD);
            case "cumprod" -> accumulate(x, Operation.MULTIPLY);
            case "max" -> reduce(x, Operation.MAX);
            case "min" -> reduce(x, Operation.MIN);
            case "mean" -> arithmetic.binary("/", reduce(x, Operation.ADD), Numbers.scalar(count(x)));
            case "inv" -> arithmetic.binary("/", Numbers.scalar(1), x);
            case "gamma" -> Numbers.scalar(Gamma.gamma(arithmetic.constant(x)));
            case "int2str", "num2str" -> wholeNumber(x);
            case "deblank" -> new MatlabValue.Text(arithmetic.text(x).stripTrailing());
            case "strtrim" -> new MatlabValue.Text(arithmetic.text(x).strip());
            case "char" -> new MatlabValue.Text(arithmetic.text(x));
            case "get_param_by_name" -> {
                MatlabWorkspace workspace = arithmetic.workspace();
                Symbol parameter = workspace.parameterNamed(arithmetic.text(x), arithmetic.location());
                yield Numbers.scalar(workspace.parameter(parameter, arithmetic.location()));
            }
            default -> filled(name, x, x);
        };
    }

    private @Nullable MatlabValue ofTwo(String name, MatlabValue x, MatlabValue y) {
        return switch (name) {
            case "strcmp" -> Numbers.scalar(arithmetic.text(x).equals(arithmetic.text(y)) ? 1 : 0);
            case "size" -> {
                Numbers matrix = arithmetic.numbers(x);
                yield Numbers.scalar(
                        arithmetic.offset(arithmetic.scalar(y), 2) == 0 ? matrix.rows() : matrix.columns());
            }
            default -> filled(name, x, y);
        };
    }

    private int count(MatlabValue value) {
        if (value instanceof MatlabValue.Names list) {
            return list.names().size();
        }
        return value instanceof MatlabValue.Text text
                ? text.text().length()
                : arithmetic.numbers(value).size();
    }

    private MatlabValue wholeNumber(MatlabValue value) {
        double x = arithmetic.constant(value);
        if (x != (int) x) {
            throw arithmetic.cannot("only whole numbers can be turned into text");
        }
        return new MatlabValue.Text(Integer.toString((int) x));
    }

    private Numbers reduce(MatlabValue value, Operation operation) {
        Numbers running = accumulate(value, operation);
        return Numbers.scalar(running.elements().get(running.size() - 1));
    }

    private Numbers accumulate(MatlabValue value, Operation operation) {
        Numbers vector = arithmetic.numbers(value);
        if (!vector.isVector() || vector.size() == 0) {
            throw arithmetic.cannot("a vector is expected");
        }
        arithmetic.workspace().make(vector.size(), arithmetic.location());
        List<Expr> running = new ArrayList<>(vector.elements().subList(0, 1));
        for (Expr element : vector.elements().subList(1, vector.size())) {
            running.add(arithmetic.hold(Exprs.binary(operation, running.get(running.size() - 1), element)));
        }
        return new Numbers(vector.rows(), running);
    }

    /** {@code zeros(m, n)} and its kind. */
    private @Nullable MatlabValue filled(String name, MatlabValue rows, MatlabValue columns) {
        Numbers element = name.equals("eps") ? null : constant(name);
        if (element == null) {
            return null;
        }
        int m = arithmetic.offset(arithmetic.scalar(rows), Limits.VECTOR_LENGTH) + 1;
        int n = arithmetic.offset(arithmetic.scalar(columns), Limits.VECTOR_LENGTH) + 1;
        arithmetic.workspace().make((double) m * n, arithmetic.location());
        return new Numbers(m, Collections.nCopies(m * n, element.elements().get(0)));
    }

    private MatlabValue evenlySpaced(List<MatlabValue> arguments) {
        double from = arithmetic.constant(arguments.get(0));
        double to = arithmetic.constant(arguments.get(1));
        int last = arithmetic.offset(arithmetic.scalar(arguments.get(2)), Limits.VECTOR_LENGTH);
        arithmetic.workspace().make(last, arithmetic.location());
        return Numbers.row(IntStream.rangeClosed(0, last)
                .mapToObj(i -> Exprs.number(i == last ? to : from + i * (to - from) / last))
                .toList());
    }
}
