package io.saddlepath.matlab.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Conversions and comparisons of values. */
public final class Values {
    private Values() {}

    public static Matrix matrix(Value value) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw MatlabException.error("numbers or text are needed here, not a " + value.className());
    }

    public static StructArray struct(Value value) {
        if (value instanceof StructArray struct) {
            return struct;
        }
        throw MatlabException.error("a struct is needed here, not a " + value.className());
    }

    public static boolean isText(Value value) {
        return value instanceof Matrix matrix && matrix.isText();
    }

    public static String text(Value value) {
        if (value instanceof Matrix matrix && (matrix.isText() || matrix.isEmpty())) {
            return matrix.text();
        }
        throw MatlabException.error("text is needed here, not a " + value.className());
    }

    /** The cells of a cell array, or the rows of a character array. */
    public static List<String> texts(Value value) {
        if (value instanceof CellArray cells) {
            return cells.cells().stream().map(Values::text).toList();
        }
        return isText(value) && value.shape().rows() > 1 ? matrix(value).lines() : List.of(text(value));
    }

    public static Value first(List<Value> results) {
        if (results.isEmpty()) {
            throw MatlabException.error("this gives no value");
        }
        return results.get(0);
    }

    /** As {@code isequal}: the class of numbers does not count, and NaN equals nothing. */
    public static boolean equal(Value a, Value b) {
        if (!a.shape().equals(b.shape())) {
            return false;
        }
        if (a instanceof Matrix x && b instanceof Matrix y) {
            return IntStream.range(0, x.count())
                    .allMatch(i -> x.at(i) == y.at(i) && x.imaginaryAt(i) == y.imaginaryAt(i));
        }
        if (a instanceof CellArray x && b instanceof CellArray y) {
            return IntStream.range(0, x.count()).allMatch(i -> equal(x.at(i), y.at(i)));
        }
        if (a instanceof StructArray x && b instanceof StructArray y) {
            return x.names().equals(y.names())
                    && x.names().stream().allMatch(name -> equal(x.field(name), y.field(name)));
        }
        return a instanceof FunctionValue x
                && b instanceof FunctionValue y
                && x.text().equals(y.text());
    }

    public static Value transposed(Value value) {
        Shape shape = value.shape();
        if (shape.rank() > 2) {
            throw MatlabException.error("a " + shape + " array has no transpose");
        }
        int[] positions = new int[shape.count()];
        Arrays.setAll(positions, i -> i / shape.columns() + i % shape.columns() * shape.rows());
        return value.pick(positions, Shape.of(shape.columns(), shape.rows()));
    }

    /** Joins arrays along a dimension, from 0. As in MATLAB, an empty matrix fits anything. */
    public static Value concatenate(List<Value> given, int dimension) {
        boolean anyCells = given.stream().anyMatch(CellArray.class::isInstance);
        List<Value> all = given.stream()
                .filter(part ->
                        !(part instanceof Matrix && part.shape().equals(Shape.EMPTY) && !(anyCells && isText(part))))
                .map(part -> anyCells && !(part instanceof CellArray) ? CellArray.of(part) : part)
                .toList();
        List<Value> parts = all.stream().anyMatch(part -> !part.isEmpty())
                ? all.stream().filter(part -> !part.isEmpty()).toList()
                : all.stream()
                        .filter(part -> part.shape()
                                .with(dimension, 1)
                                .equals(all.get(0).shape().with(dimension, 1)))
                        .toList();
        if (parts.isEmpty()) {
            return given.stream().anyMatch(Values::isText) ? Matrix.text("") : Matrix.EMPTY;
        }
        Value model = parts.get(0) instanceof Matrix first ? first.as(commonType(given)) : parts.get(0);
        if (parts.size() == 1) {
            return model;
        }
        Shape shape = model.shape().with(dimension, (int) Math.min(
                Integer.MAX_VALUE,
                parts.stream().mapToLong(part -> part.shape().size(dimension)).sum()));
        Value joined = Indexing.blank(model, shape);
        int stride = shape.stride(dimension);
        int offset = 0;
        for (Value part : parts) {
            if (!part.shape().with(dimension, 1).equals(shape.with(dimension, 1))
                    || !part.getClass().equals(model.getClass())) {
                throw MatlabException.error("a " + model.shape() + " " + model.className() + " and a " + part.shape()
                        + " " + part.className() + " cannot be concatenated");
            }
            int run = stride * part.shape().size(dimension);
            int start = offset;
            int[] positions = new int[part.count()];
            Arrays.setAll(positions, i -> start + i % run + i / run * stride * shape.size(dimension));
            joined.put(positions, part);
            offset += run;
        }
        return joined;
    }

    private static ElementType commonType(List<Value> parts) {
        List<ElementType> types = parts.stream()
                .flatMap(part -> part instanceof Matrix matrix ? Stream.of(matrix.type()) : Stream.of())
                .toList();
        return types.contains(ElementType.CHAR)
                ? ElementType.CHAR
                : types.stream().allMatch(ElementType.LOGICAL::equals)
                        ? ElementType.LOGICAL
                        : types.stream().reduce(ElementType.DOUBLE, ElementType::times);
    }
}
