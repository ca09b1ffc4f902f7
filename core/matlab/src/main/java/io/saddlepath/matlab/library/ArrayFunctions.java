package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes and rearranges arrays. */
final class ArrayFunctions {

    private ArrayFunctions() {}

    static void addTo(Library library) {
        making(library);
        rearranging(library);
    }

    private static void making(Library library) {
        library.one("eye", 2, call -> {
            int rows = call.shape(0).rows();
            return Matrix.of(call.shape(0), i -> i % rows == i / rows ? 1 : 0);
        });
        library.one(
                "cell",
                Library.ANY,
                call -> new CellArray(call.count() == 0 ? Shape.EMPTY : call.shape(0), i -> Matrix.EMPTY));
        library.one("linspace", 3, call -> spaced(call.number(0), call.number(1), (int) call.number(2, 100)));
        library.one(
                "logspace",
                3,
                call -> spaced(call.number(0), call.number(1), (int) call.number(2, 50))
                        .map(x -> StrictMath.pow(10, x)));
        library.one("repmat", Library.ANY, call -> {
            Shape own = call.value(0).shape();
            Shape times = call.shape(1);
            return Operators.tiled(
                    call.value(0),
                    Shape.of(IntStream.range(0, Math.max(own.rank(), times.rank()))
                            .map(d -> (int) Math.min(Integer.MAX_VALUE, (long) own.size(d) * times.size(d)))
                            .toArray()));
        });
        library.several("meshgrid ndgrid", 2, call -> {
            int down = call.name().equals("ndgrid") ? 0 : call.count() - 1;
            Matrix column = Matrix.column(call.values(down));
            Matrix row = Matrix.row(call.values(call.count() - 1 - down));
            List<Value> grids = List.of(
                    Operators.elementwise(column, row, (y, x) -> y), Operators.elementwise(column, row, (y, x) -> x));
            return call.name().equals("ndgrid") ? grids : List.of(grids.get(1), grids.get(0));
        });
        library.one("diag", 2, call -> diagonal(call.matrix(0), (int) call.number(1, 0)));
        library.one("tril triu", 2, call -> {
            Shape shape = call.value(0).shape();
            double side = call.name().equals("tril") ? -1 : 1;
            double offset = call.number(1, 0);
            return call.value(0)
                    .pick(
                            IntStream.range(0, shape.count())
                                    .map(i -> side * (Math.floorDiv(i, shape.rows()) - i % shape.rows() - offset) >= 0
                                            ? i
                                            : -1)
                                    .toArray(),
                            shape);
        });
        library.one(
                "horzcat vertcat",
                Library.ANY,
                call -> Values.concatenate(call.arguments(), call.name().equals("horzcat") ? 1 : 0));
        library.one("cat", Library.ANY, call -> Values.concatenate(call.from(1), call.dimension(0, Matrix.EMPTY)));
    }

    private static void rearranging(Library library) {
        library.one("reshape", Library.ANY, ArrayFunctions::reshape);
        library.one("squeeze", 1, call -> {
            Shape shape = call.value(0).shape();
            return shape.rank() == 2
                    ? call.value(0)
                    : call.value(0)
                            .reshaped(Shape.of(IntStream.range(0, shape.rank())
                                    .map(shape::size)
                                    .filter(size -> size != 1)
                                    .toArray()));
        });
        library.one(
                "permute",
                2,
                call -> permuted(
                        call.value(0),
                        Arrays.stream(call.values(1)).mapToInt(d -> (int) d - 1).toArray()));
        library.one("flip fliplr flipud", 2, call -> {
            int dimension = call.name().equals("flip")
                    ? call.dimension(1, call.value(0))
                    : call.name().equals("fliplr") ? 1 : 0;
            return along(
                    call.value(0),
                    dimension,
                    Operators.range(call.value(0).shape().size(dimension), -1, 1));
        });
        library.one("circshift", 3, call -> {
            int dimension = call.dimension(2, call.value(0));
            int size = call.value(0).shape().size(dimension);
            return along(
                    call.value(0),
                    dimension,
                    Matrix.of(Shape.of(1, size), i -> Math.floorMod(i - call.whole(1), size) + 1));
        });
        library.one(
                "sub2ind",
                3,
                call -> Operators.elementwise(
                        call.matrix(1),
                        call.matrix(2),
                        (row, column) -> row + (column - 1) * call.matrix(0).at(0)));
        library.several("ind2sub", 2, call -> {
            int[] sizes = Shape.of(Arrays.stream(call.values(0))
                            .mapToInt(size -> (int) size)
                            .toArray())
                    .folded(Math.max(1, call.wanted()));
            return IntStream.range(0, sizes.length)
                    .<Value>mapToObj(d -> call.matrix(1)
                            .map(i -> Math.floor((i - 1) / Shape.of(sizes).stride(d)) % sizes[d] + 1))
                    .toList();
        });
        library.several(
                "deal",
                Library.ANY,
                call -> call.count() == 1
                        ? Collections.nCopies(Math.max(1, call.wanted()), call.value(0))
                        : call.arguments());
    }

    /** The slices at these places along a dimension. */
    static Value along(Value array, int dimension, Matrix places) {
        return Indexing.get(
                array,
                IntStream.range(0, Math.max(array.shape().rank(), dimension + 1))
                        .<Value>mapToObj(d -> d == dimension ? places : Matrix.COLON)
                        .toList());
    }

    private static Matrix spaced(double from, double to, int count) {
        return Matrix.of(Shape.of(1, count), i -> i == count - 1 ? to : from + i * (to - from) / (count - 1));
    }

    private static Value reshape(Call call) {
        int[] sizes = call.from(1).stream()
                .flatMapToDouble(size -> size.isEmpty()
                        ? DoubleStream.of(-1)
                        : Arrays.stream(Values.matrix(size).values()))
                .mapToInt(size -> (int) size)
                .toArray();
        int known = Math.max(1, Arrays.stream(sizes).filter(size -> size >= 0).reduce(1, (a, b) -> a * b));
        Shape shape = Shape.of(Arrays.stream(sizes)
                .map(size -> size < 0 ? call.value(0).count() / known : size)
                .toArray());
        if (shape.count() != call.value(0).count()) {
            throw MatlabException.error("a " + call.value(0).shape() + " array cannot be reshaped to " + shape);
        }
        return call.value(0).reshaped(shape);
    }

    private static Value permuted(Value array, int[] order) {
        if (order.length < array.shape().rank()
                || !Arrays.equals(Arrays.stream(order).sorted().toArray(), Shape.positions(order.length))) {
            throw MatlabException.error("permute needs each dimension once");
        }
        Shape shape = Shape.of(Arrays.stream(order).map(array.shape()::size).toArray());
        return array.pick(
                IntStream.range(0, shape.count())
                        .map(i -> IntStream.range(0, order.length)
                                .map(d -> i
                                        / shape.stride(d)
                                        % shape.size(d)
                                        * array.shape().stride(order[d]))
                                .sum())
                        .toArray(),
                shape);
    }

    private static Matrix diagonal(Matrix x, int offset) {
        int top = Math.max(0, -offset);
        int left = Math.max(0, offset);
        if (x.shape().isVector()) {
            Shape shape = Shape.of(x.count() + top + left, x.count() + top + left);
            return x.pick(
                    IntStream.range(0, shape.count())
                            .map(i -> i / shape.rows() - i % shape.rows() == offset ? i % shape.rows() - top : -1)
                            .toArray(),
                    shape);
        }
        int count = Math.max(0, Math.min(x.shape().rows() - top, x.shape().columns() - left));
        return x.pick(
                IntStream.range(0, count)
                        .map(k -> k + top + (k + left) * x.shape().rows())
                        .toArray(),
                Shape.of(count, 1));
    }
}
