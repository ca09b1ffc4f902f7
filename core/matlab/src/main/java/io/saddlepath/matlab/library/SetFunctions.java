package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Searches, sorts and compares the elements of arrays, whether numbers or cells of text. */
final class SetFunctions {
    /** Of arrays of one element. NaN comes last. */
    private static final Comparator<Value> ORDER = (a, b) -> a instanceof CellArray x && b instanceof CellArray y
            ? Values.text(x.at(0)).compareTo(Values.text(y.at(0)))
            : Double.compare(Values.matrix(a).scalar() + 0.0, Values.matrix(b).scalar() + 0.0);

    private SetFunctions() {}

    static void addTo(Library library) {
        library.several("find", 3, SetFunctions::find);
        library.several("sort", 3, SetFunctions::sort);
        library.several("sortrows", 2, call -> {
            Matrix x = call.matrix(0);
            int rows = x.shape().rows();
            Comparator<Integer> order = Comparator.comparingInt(row -> 0);
            for (double key : call.has(1)
                    ? call.values(1)
                    : Operators.range(1, 1, x.shape().columns()).values()) {
                order = order.thenComparingDouble(i ->
                        Math.signum(key) * x.at(i + ((int) Math.abs(key) - 1) * rows) + 0.0);
            }
            Matrix places = Matrix.column(IntStream.range(0, rows)
                    .boxed()
                    .sorted(order)
                    .mapToDouble(i -> i + 1)
                    .toArray());
            return List.of(ArrayFunctions.along(x, 0, places), places);
        });
        library.several("unique", 2, call -> {
            Value array = call.value(0);
            Value set = distinct(call, 1, array, element -> true);
            return call.wanted() <= 1 ? List.of(set) : List.of(set, firstPlaces(set, array), firstPlaces(array, set));
        });
        library.one(
                "union",
                3,
                call -> distinct(
                        call,
                        2,
                        Values.concatenate(List.of(asRow(call.value(0)), asRow(call.value(1))), 1),
                        element -> true));
        library.one("intersect setdiff", 3, call -> {
            Map<Value, Integer> other = places(set(call, 1, 0));
            return distinct(
                    call,
                    2,
                    set(call, 0, 1),
                    element -> other.containsKey(element) == call.name().equals("intersect"));
        });
        library.several("ismember", 2, call -> {
            Value sought = set(call, 0, 1);
            Map<Value, Integer> places = places(set(call, 1, 0));
            Matrix found = Matrix.of(sought.shape(), i -> places.getOrDefault(sought.element(i), -1) + 1);
            return List.of(Operators.binary(">", found, Matrix.of(0)), found);
        });
    }

    /** Beside a cell array, a text is one element. */
    private static Value set(Call call, int index, int other) {
        return call.isText(index) && call.value(other) instanceof CellArray
                ? CellArray.of(call.value(index))
                : call.value(index);
    }

    private static Value asRow(Value array) {
        return array.reshaped(Shape.of(1, array.count()));
    }

    private static Map<Value, Integer> places(Value set) {
        Map<Value, Integer> places = new TreeMap<>(ORDER);
        for (int i = 0; i < set.count(); i++) {
            if (Values.equal(set.element(i), set.element(i))) {
                places.putIfAbsent(set.element(i), i);
            }
        }
        return places;
    }

    private static Value distinct(Call call, int optionAt, Value array, Predicate<Value> kept) {
        if (call.has(optionAt) && !call.says(optionAt, "stable")) {
            throw call.unsupportedForm();
        }
        Map<Value, Integer> first = places(array);
        IntStream chosen = IntStream.range(0, array.count())
                .filter(i -> first.getOrDefault(array.element(i), i) == i && kept.test(array.element(i)));
        int[] positions = call.has(optionAt)
                ? chosen.toArray()
                : chosen.boxed()
                        .sorted(Comparator.comparing(array::element, ORDER))
                        .mapToInt(i -> i)
                        .toArray();
        return array.pick(
                positions,
                call.value(0).shape().rows() == 1 ? Shape.of(1, positions.length) : Shape.of(positions.length, 1));
    }

    private static List<Value> find(Call call) {
        Matrix x = call.matrix(0);
        int[] all = IntStream.range(0, x.count())
                .filter(i -> x.at(i) != 0 || x.imaginaryAt(i) != 0)
                .toArray();
        int count = (int) Math.min(all.length, call.number(1, all.length));
        int[] found = call.says(2, "last")
                ? Arrays.copyOfRange(all, all.length - count, all.length)
                : Arrays.copyOf(all, count);
        int rows = x.shape().rows();
        Shape shape = x.count() <= 1 && rows == x.shape().columns()
                ? Shape.of(count, count)
                : rows == 1 ? Shape.of(1, count) : Shape.of(count, 1);
        return call.wanted() <= 1
                ? List.of(Matrix.of(shape, k -> found[k] + 1))
                : List.of(
                        Matrix.of(shape, k -> found[k] % rows + 1),
                        Matrix.of(shape, k -> Math.floorDiv(found[k], rows) + 1),
                        x.pick(found, shape));
    }

    private static List<Value> sort(Call call) {
        Value array = call.value(0);
        int dimension = call.isText(1) ? array.shape().working() : call.dimension(1, array);
        int size = array.shape().size(dimension);
        Comparator<Double> order = Comparator.comparing(
                position -> array.element(position.intValue()), call.says(1, "descend") ? ORDER.reversed() : ORDER);
        Matrix positions = Reductions.along(
                Matrix.of(array.shape(), i -> i),
                dimension,
                size,
                line -> Arrays.stream(line)
                        .boxed()
                        .sorted(order)
                        .mapToDouble(i -> i)
                        .toArray());
        return List.of(
                array.pick(
                        Arrays.stream(positions.values()).mapToInt(i -> (int) i).toArray(), array.shape()),
                positions.map(i -> Math.floor(i / array.shape().stride(dimension)) % size + 1));
    }

    private static Matrix firstPlaces(Value sought, Value within) {
        Map<Value, Integer> places = places(within);
        return Matrix.of(Shape.of(sought.count(), 1), i -> places.getOrDefault(sought.element(i), -1) + 1);
    }
}
