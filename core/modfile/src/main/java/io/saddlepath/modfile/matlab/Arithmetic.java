package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Operations on MATLAB values, for one statement. Matrices multiply and divide only element by element. */
record Arithmetic(MatlabWorkspace workspace, Location location) {
    Unevaluable cannot(String reason) {
        return new Unevaluable(reason, location);
    }

    Numbers numbers(MatlabValue value) {
        if (known(value) instanceof Numbers numbers) {
            return numbers;
        }
        throw cannot("a number is expected");
    }

    static MatlabValue known(MatlabValue value) {
        if (value instanceof MatlabValue.Unknown unknown) {
            throw new Unevaluable(unknown.doubt());
        }
        return value;
    }

    Expr scalar(MatlabValue value) {
        Numbers numbers = numbers(value);
        if (numbers.size() != 1) {
            throw cannot("one number is expected, not " + numbers.size());
        }
        return numbers.elements().get(0);
    }

    double constant(MatlabValue value) {
        return constant(scalar(value));
    }

    double constant(Expr value) {
        if (value instanceof Expr.Constant constant && !Double.isNaN(constant.value())) {
            return constant.value();
        }
        throw cannot("an index, size or range must be a number that does not depend on parameters");
    }

    String text(MatlabValue value) {
        if (known(value) instanceof MatlabValue.Text text) {
            workspace.make(text.text().length() / 64.0, location);
            return text.text();
        }
        throw cannot("a string is expected");
    }

    /** A position counted from 1, as an offset from 0. */
    int offset(Expr index, int length) {
        double position = constant(index);
        if (position != Math.rint(position) || position < 1 || position > length) {
            throw cannot("the index " + position + " is not among 1 to " + length);
        }
        return (int) position - 1;
    }

    Expr hold(Expr value) {
        return workspace.hold(value, location);
    }

    /** Applies a scalar function to each element, repeating the arguments that are scalars. */
    Numbers map(List<MatlabValue> arguments, Function<List<Expr>, Expr> function) {
        List<Numbers> operands = arguments.stream().map(this::numbers).toList();
        Numbers shape =
                operands.stream().filter(each -> each.size() != 1).findFirst().orElse(operands.get(0));
        if (operands.stream()
                .anyMatch(each -> each.size() != 1 && (each.size() != shape.size() || each.rows() != shape.rows()))) {
            throw cannot("the sizes do not agree");
        }
        workspace.make(shape.size(), location);
        List<Expr> results = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            List<Expr> at = new ArrayList<>();
            for (Numbers operand : operands) {
                at.add(operand.elements().get(operand.size() == 1 ? 0 : i));
            }
            results.add(hold(function.apply(at)));
        }
        return new Numbers(shape.rows(), results);
    }

    MatlabValue binary(String operator, MatlabValue left, MatlabValue right) {
        boolean leftScalar = numbers(left).size() == 1;
        boolean rightScalar = numbers(right).size() == 1;
        boolean elementwise = switch (operator) {
            case "*" -> leftScalar || rightScalar;
            case "/" -> rightScalar;
            case "^", "&&", "||" -> leftScalar && rightScalar;
            default -> true;
        };
        if (!elementwise) {
            throw cannot("matrix algebra is not supported");
        }
        return map(List.of(left, right), pair -> apply(operator, pair.get(0), pair.get(1)));
    }

    static Expr isTrue(Expr value) {
        return Exprs.binary(Operation.NOT_EQUAL, value, Exprs.ZERO);
    }

    static Expr isFalse(Expr value) {
        return Exprs.binary(Operation.EQUAL, value, Exprs.ZERO);
    }

    /** {@code condition ? a : b} for a condition of 0 or 1. It is exact, as x^1 is x and even NaN^0 is 1. */
    static Expr select(Expr condition, Expr a, Expr b) {
        return Exprs.binary(
                Operation.MULTIPLY,
                Exprs.binary(Operation.POWER, a, condition),
                Exprs.binary(Operation.POWER, b, isFalse(condition)));
    }

    private static Expr apply(String operator, Expr a, Expr b) {
        return switch (operator) {
            case "&", "&&" -> Exprs.binary(Operation.MIN, isTrue(a), isTrue(b));
            case "|", "||" -> Exprs.binary(Operation.MAX, isTrue(a), isTrue(b));
            default -> Exprs.binary(Exprs.operator(operator.replace(".", "").replace('~', '!')), a, b);
        };
    }

    Numbers range(double from, double step, double to) {
        // MATLAB lets the last element overshoot by rounding, and then puts the end point in its place.
        double tolerance = 2 * Math.ulp(1.0) * Math.max(Math.abs(from), Math.abs(to));
        double count = step == 0 ? 0 : Math.max(0, Math.floor((to - from + Math.copySign(tolerance, step)) / step) + 1);
        workspace.make(Double.isNaN(count) ? Double.POSITIVE_INFINITY : count, location);
        List<Expr> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = from + i * step;
            elements.add(Exprs.number(step > 0 ? Math.min(x, to) : Math.max(x, to)));
        }
        return Numbers.row(elements);
    }

    /** {@code [a b; c d]}. */
    MatlabValue concatenate(List<List<MatlabValue>> rows) {
        if (rows.size() == 1 && rows.get(0).get(0) instanceof MatlabValue.Text) {
            workspace.make(
                    rows.get(0).stream()
                                    .mapToDouble(part -> text(part).length())
                                    .sum()
                            / 16,
                    location);
            return new MatlabValue.Text(rows.get(0).stream().map(this::text).collect(Collectors.joining()));
        }
        List<Numbers> bands = new ArrayList<>();
        for (List<MatlabValue> row : rows) {
            bands.add(sideBySide(row.stream().map(this::numbers).toList()).transposed());
        }
        return sideBySide(bands).transposed();
    }

    private Numbers sideBySide(List<Numbers> parts) {
        workspace.make(parts.stream().mapToDouble(Numbers::size).sum(), location);
        List<Expr> elements = new ArrayList<>();
        int rows = 0;
        for (Numbers part : parts) {
            if (part.size() > 0 && rows > 0 && part.rows() != rows) {
                throw cannot("the rows of this matrix differ in length");
            }
            rows = part.size() > 0 ? part.rows() : rows;
            elements.addAll(part.elements());
        }
        return new Numbers(rows, elements);
    }

    /** {@code x(i)} or {@code x(i, j)}, where an index may be a vector. */
    Numbers index(Numbers x, List<MatlabValue> indices) {
        List<Expr> chosen = new ArrayList<>();
        if (indices.size() == 1) {
            Numbers index = numbers(indices.get(0));
            offsets(index, x.size()).forEach(at -> chosen.add(x.elements().get(at)));
            if (x.size() == 1 || !x.isVector() || !index.isVector()) {
                return new Numbers(index.rows(), chosen);
            }
            return x.rows() == 1 ? Numbers.row(chosen) : Numbers.column(chosen);
        }
        if (indices.size() != 2) {
            throw cannot("a matrix takes one or two indices");
        }
        List<Integer> rows = offsets(numbers(indices.get(0)), x.rows());
        List<Integer> columns = offsets(numbers(indices.get(1)), x.columns());
        workspace.make((double) rows.size() * columns.size(), location);
        columns.forEach(column -> rows.forEach(row -> chosen.add(x.elements().get(column * x.rows() + row))));
        return new Numbers(rows.size(), chosen);
    }

    private List<Integer> offsets(Numbers index, int length) {
        workspace.make(index.size(), location);
        List<Integer> offsets =
                index.elements().stream().map(each -> offset(each, length)).toList();
        // A mask with a false in it has failed above; one that is all true would pass for the index 1, repeated.
        if (offsets.size() > 1 && offsets.stream().allMatch(at -> at == 0)) {
            throw cannot("logical indexing is not supported");
        }
        return offsets;
    }

    /** {@code x} after {@code x(i) = value} or {@code x(i, j) = value}. A vector grows as needed. */
    Numbers replace(Numbers x, List<MatlabValue> indices, Expr value) {
        List<Expr> elements = new ArrayList<>(x.elements());
        int at;
        if (indices.size() == 1) {
            at = offset(scalar(indices.get(0)), x.isVector() ? Limits.VECTOR_LENGTH : x.size());
        } else if (indices.size() == 2) {
            at = offset(scalar(indices.get(1)), x.columns()) * x.rows() + offset(scalar(indices.get(0)), x.rows());
        } else {
            throw cannot("a matrix takes one or two indices");
        }
        workspace.make(Math.max(at, x.size()) / 16.0, location);
        while (elements.size() <= at) {
            elements.add(Exprs.ZERO);
        }
        elements.set(at, value);
        return x.rows() <= 1 || x.size() == 0
                ? Numbers.row(elements)
                : x.columns() == 1 ? Numbers.column(elements) : new Numbers(x.rows(), elements);
    }
}
