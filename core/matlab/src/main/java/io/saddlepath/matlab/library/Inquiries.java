package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.ElementType;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Asks about the size and class of a value. */
final class Inquiries {

    private Inquiries() {}

    static void addTo(Library library) {
        sizes(library);
        classes(library);
    }

    private static void sizes(Library library) {
        library.several("size", 2, call -> {
            Shape shape = call.value(0).shape();
            if (call.has(1)) {
                return List.of(Matrix.of(shape.size(call.dimension(1, call.value(0)))));
            }
            return call.wanted() <= 1
                    ? List.of(Matrix.of(Shape.of(1, shape.rank()), shape::size))
                    : Arrays.stream(shape.folded(call.wanted()))
                            .<Value>mapToObj(Matrix::of)
                            .toList();
        });
        library.one("numel", 1, call -> Matrix.of(call.value(0).count()));
        library.one("ndims", 1, call -> Matrix.of(call.value(0).shape().rank()));
        library.one(
                "rows columns",
                1,
                call -> Matrix.of(call.value(0).shape().size(call.name().equals("rows") ? 0 : 1)));
        library.one("length", 1, call -> {
            Shape shape = call.value(0).shape();
            return Matrix.of(
                    shape.count() == 0
                            ? 0
                            : IntStream.range(0, shape.rank())
                                    .map(shape::size)
                                    .max()
                                    .orElse(0));
        });
        library.test("isempty", Value::isEmpty);
        library.test("isscalar", value -> value.count() == 1);
        library.test("isvector", value -> value.shape().isVector());
        library.test("ismatrix", value -> value.shape().rank() == 2);
        library.test("isrow", value -> value.shape().isVector() && value.shape().rows() == 1);
        library.test(
                "iscolumn", value -> value.shape().isVector() && value.shape().columns() == 1);
    }

    private static void classes(Library library) {
        library.one("class", 1, call -> Matrix.text(call.value(0).className()));
        library.one(
                "isa",
                2,
                call -> Matrix.of(call.text(1).equals(call.value(0).className())
                        || (Set.of("numeric", "float").contains(call.text(1)) && isNumeric(call.value(0)))));
        library.test("isnumeric", Inquiries::isNumeric);
        library.test("ischar", Values::isText);
        library.test("isstring", value -> false);
        library.test("isreal", value -> value instanceof Matrix matrix && !matrix.isComplex());
        library.test(
                "iscellstr",
                value -> value instanceof CellArray cells
                        && cells.cells().stream().allMatch(Values::isText));
        Map.of("iscell", "cell", "isstruct", "struct", "islogical", "logical", "isfloat", "double")
                .forEach((name, type) ->
                        library.test(name, value -> value.className().equals(type)));
        library.one(
                "isequal",
                Library.ANY,
                call -> Matrix.of(call.from(1).stream().allMatch(other -> Values.equal(call.value(0), other))));
    }

    private static boolean isNumeric(Value value) {
        return value instanceof Matrix matrix && !matrix.isText() && matrix.type() != ElementType.LOGICAL;
    }
}
