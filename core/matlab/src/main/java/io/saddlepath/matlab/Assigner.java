package io.saddlepath.matlab;

import io.saddlepath.matlab.syntax.Expression;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.List;
import java.util.Objects;

/** Assigns to a variable, or to any part of one, creating what is missing on the way. */
final class Assigner {
    private final ExpressionEvaluator evaluator;

    Assigner(ExpressionEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** With {@code deletes}, the value is a literal {@code []}. */
    void assign(Frame.Slot slot, List<Expression.Selector> selectors, Value value, boolean deletes) {
        if (selectors.isEmpty()) {
            slot.set(value);
            return;
        }
        Value old = Objects.requireNonNullElse(slot.get(), Matrix.EMPTY);
        boolean elements = selectors.size() == 1 && selectors.get(0).sign() == '(' && !deletes;
        if (elements && old instanceof Matrix) {
            List<Value> subscripts = evaluator.subscripts(old, selectors.get(0));
            slot.set(Indexing.set(old, subscripts, value, slot.owned));
            slot.owned = true;
        } else {
            slot.set(changed(old, selectors, value, deletes));
        }
    }

    private Value changed(Value old, List<Expression.Selector> selectors, Value value, boolean deletes) {
        if (selectors.isEmpty()) {
            return value;
        }
        Expression.Selector selector = selectors.get(0);
        List<Expression.Selector> rest = selectors.subList(1, selectors.size());
        if (selector.sign() == '.') {
            StructArray struct = old.isEmpty() ? StructArray.NO_FIELDS : Values.struct(old);
            String name = Values.text(evaluator.value(selector.arguments().get(0)));
            if (struct.count() != 1) {
                throw MatlabException.error("say which element of the struct array gets the field '" + name + "'");
            }
            return struct.with(
                    name, changed(Objects.requireNonNullElse(struct.find(name), Matrix.EMPTY), rest, value, deletes));
        }
        List<Value> subscripts = evaluator.subscripts(old, selector);
        if (selector.sign() == '(') {
            if (rest.isEmpty()) {
                return deletes ? Indexing.delete(old, subscripts) : Indexing.set(old, subscripts, value, false);
            }
            return Indexing.set(old, subscripts, changed(existing(old, subscripts), rest, value, deletes), false);
        }
        if (!(old instanceof CellArray) && !old.isEmpty()) {
            throw MatlabException.error("a " + old.className() + " cannot be indexed with {}");
        }
        Value inner = !rest.isEmpty() && existing(old, subscripts) instanceof CellArray cell
                ? Values.first(cell.cells())
                : Matrix.EMPTY;
        return Indexing.set(old, subscripts, CellArray.of(changed(inner, rest, value, deletes)), false);
    }

    private static Value existing(Value array, List<Value> subscripts) {
        try {
            return Indexing.get(array, subscripts);
        } catch (MatlabException beyondTheEnd) {
            return Matrix.EMPTY;
        }
    }
}
