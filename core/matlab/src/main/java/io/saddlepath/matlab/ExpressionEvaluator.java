package io.saddlepath.matlab;

import io.saddlepath.matlab.syntax.Expression;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Evaluates expressions in the interpreter's present frame. */
final class ExpressionEvaluator {
    private static final int ELEMENTS_PER_STEP = 64;

    private final Interpreter interpreter;
    /** What {@code end} stands for in the innermost subscript of a variable, or -1. */
    private int end = -1;

    ExpressionEvaluator(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    Value value(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        }
        Value value = expression instanceof Expression.Binary binary
                ? binary(binary)
                : expression instanceof Expression.Access || expression instanceof Expression.Selection
                        ? Values.first(values(expression, 1))
                        : other(expression);
        if (!(expression instanceof Expression.Access access
                && access.selectors().isEmpty())) {
            interpreter.spend(value.count() / ELEMENTS_PER_STEP);
        }
        return value;
    }

    /** A call's results, or the list that {@code c{:}} or {@code s.field} stands for. */
    List<Value> values(Expression expression, int wanted) {
        if (expression instanceof Expression.Selection selection) {
            return select(List.of(value(selection.base())), selection.selectors(), 0, wanted);
        }
        if (!(expression instanceof Expression.Access access)) {
            return List.of(value(expression));
        }
        List<Expression.Selector> selectors = access.selectors();
        Frame.Slot slot = interpreter.frame().slots.get(access.name());
        Value variable = slot == null
                ? null
                : selectors.isEmpty() || selectors.get(0).arguments().isEmpty() ? slot.share() : slot.get();
        if (variable != null) {
            return select(List.of(variable), selectors, 0, wanted);
        }
        int used = !selectors.isEmpty() && selectors.get(0).sign() == '(' ? 1 : 0;
        FunctionValue function = interpreter.function(access.name());
        return select(
                call(
                        function,
                        used == 1 ? list(selectors.get(0).arguments()) : List.of(),
                        used == selectors.size() ? wanted : 1),
                selectors,
                used,
                wanted);
    }

    private static List<Value> call(FunctionValue function, List<Value> arguments, int wanted) {
        List<Value> results = function.body().call(arguments, wanted);
        return results.size() > Math.max(1, wanted) ? results.subList(0, Math.max(1, wanted)) : results;
    }

    private List<Value> select(List<Value> start, List<Expression.Selector> selectors, int from, int wanted) {
        List<Value> current = start;
        for (int k = from; k < selectors.size(); k++) {
            if (current.size() != 1) {
                throw MatlabException.error("only one value can be indexed, and this gives " + current.size());
            }
            Value base = current.get(0);
            Expression.Selector selector = selectors.get(k);
            if (selector.sign() == '.') {
                current = Values.struct(base)
                        .field(Values.text(value(selector.arguments().get(0))))
                        .cells();
            } else if (selector.sign() == '{') {
                if (!(base instanceof CellArray)) {
                    throw MatlabException.error("a " + base.className() + " cannot be indexed with {}");
                }
                current = ((CellArray) Indexing.get(base, subscripts(base, selector))).cells();
            } else {
                current = base instanceof FunctionValue function
                        ? call(function, list(selector.arguments()), k + 1 == selectors.size() ? wanted : 1)
                        : List.of(Indexing.get(base, subscripts(base, selector)));
            }
        }
        return current;
    }

    List<Value> subscripts(Value array, Expression.Selector selector) {
        int outer = end;
        int[] sizes = array.shape().folded(Math.max(1, selector.arguments().size()));
        List<Value> subscripts = new ArrayList<>();
        try {
            for (int d = 0; d < selector.arguments().size(); d++) {
                end = sizes[d];
                subscripts.addAll(values(selector.arguments().get(d), 1));
            }
        } finally {
            end = outer;
        }
        return subscripts;
    }

    private List<Value> list(List<Expression> expressions) {
        List<Value> values = new ArrayList<>();
        expressions.forEach(expression -> values.addAll(values(expression, 1)));
        return values;
    }

    boolean holds(Expression condition) {
        return Values.matrix(value(condition)).holds();
    }

    private Value binary(Expression.Binary binary) {
        return switch (binary.sign()) {
            case "&&" -> Matrix.of(holds(binary.left()) && holds(binary.right()));
            case "||" -> Matrix.of(holds(binary.left()) || holds(binary.right()));
            default -> {
                Value left = value(binary.left());
                Value right = value(binary.right());
                if (left.count() > 1 && right.count() > 1 && "*/\\".contains(binary.sign())) {
                    interpreter.spend((long) left.count() * right.shape().columns() / (10 * ELEMENTS_PER_STEP));
                }
                yield Operators.binary(binary.sign(), left, right);
            }
        };
    }

    private Value other(Expression expression) {
        if (expression instanceof Expression.Unary unary) {
            return Operators.unary(unary.sign(), value(unary.operand()));
        }
        if (expression instanceof Expression.Range range) {
            List<Matrix> ends = Stream.of(range.from(), range.step(), range.to())
                    .map(part -> Values.matrix(value(part)))
                    .toList();
            return ends.stream().anyMatch(Value::isEmpty)
                    ? Matrix.row()
                    : Operators.range(
                            ends.get(0).at(0), ends.get(1).at(0), ends.get(2).at(0));
        }
        if (expression instanceof Expression.Brackets brackets) {
            if (brackets.cells() && brackets.rows().isEmpty()) {
                return new CellArray(Shape.EMPTY, i -> Matrix.EMPTY);
            }
            return Values.concatenate(
                    brackets.rows().stream()
                            .map(row -> brackets.cells() ? CellArray.row(list(row)) : Values.concatenate(list(row), 1))
                            .toList(),
                    0);
        }
        if (expression instanceof Expression.Handle handle) {
            Frame frame = interpreter.frame();
            return new FunctionValue(
                    handle.name(),
                    (arguments, wanted) -> interpreter
                            .in(frame, () -> interpreter.function(handle.name()))
                            .body()
                            .call(arguments, wanted));
        }
        if (expression instanceof Expression.Anonymous function) {
            return closure(function);
        }
        if (end < 0) {
            throw MatlabException.error("'end' can stand only in a variable's subscript");
        }
        return Matrix.of(end);
    }

    /** It keeps the values that its variables have now. */
    private Value closure(Expression.Anonymous function) {
        Frame outer = interpreter.frame();
        Map<String, Value> captured = new HashMap<>();
        function.names().stream()
                .filter(name -> outer.has(name) && !function.parameters().contains(name))
                .forEach(name -> captured.put(
                        name, Objects.requireNonNull(outer.slot(name).share())));
        return new FunctionValue(function.text(), (arguments, wanted) -> {
            Frame frame = new Frame(outer.siblings, interpreter.frame());
            captured.forEach((name, value) -> frame.slot(name).set(value));
            UserFunctions.bind(frame, "the anonymous function", function.parameters(), arguments);
            return interpreter.in(frame, () -> values(function.body(), wanted));
        });
    }
}
