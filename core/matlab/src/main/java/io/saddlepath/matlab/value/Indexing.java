package io.saddlepath.matlab.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Reads, writes and deletes the elements of any array by subscripts: numbers from 1, masks or a colon. */
public final class Indexing {
    private Indexing() {}

    public static Value get(Value array, List<Value> subscripts) {
        if (subscripts.isEmpty()) {
            return array;
        }
        int[] sizes = array.shape().folded(subscripts.size());
        int[][] indices = new int[sizes.length][];
        for (int d = 0; d < sizes.length; d++) {
            indices[d] = indices(subscripts.get(d), sizes[d]);
            if (needed(indices[d]) > sizes[d]) {
                throw MatlabException.error(
                        "index " + needed(indices[d]) + " is out of bounds for a " + array.shape() + " array");
            }
        }
        return array.pick(
                positions(indices, sizes),
                sizes.length == 1
                        ? linearShape(array.shape(), subscripts.get(0), indices[0].length)
                        : lengths(indices));
    }

    /** A vector keeps its direction under a vector of subscripts. Otherwise the result is shaped like them. */
    private static Shape linearShape(Shape array, Value subscript, int count) {
        if (isColon(subscript)) {
            return Shape.of(count, 1);
        }
        Shape own = subscript.shape();
        if (Values.matrix(subscript).type() == ElementType.LOGICAL) {
            own = own.count() == 1 || own.equals(Shape.EMPTY)
                    ? Shape.of(count, count)
                    : own.isVector() && own.rows() == 1 ? Shape.of(1, count) : Shape.of(count, 1);
        }
        return array.isVector() && array.count() != 1 && own.isVector()
                ? (array.rows() == 1 ? Shape.of(1, count) : Shape.of(count, 1))
                : own;
    }

    /** The array with these elements set, and grown if need be. With {@code inPlace} nothing else refers to it, so it may be changed and returned. */
    public static Value set(Value array, List<Value> subscripts, Value given, boolean inPlace) {
        if (subscripts.isEmpty()) {
            throw MatlabException.error("an assignment needs a subscript");
        }
        Value source = array instanceof CellArray && !(given instanceof CellArray) ? CellArray.of(given) : given;
        Value target = array.isEmpty() && array instanceof Matrix ? blank(source, array.shape()) : array;
        if (!target.getClass().equals(source.getClass())) {
            throw MatlabException.error(
                    "a " + source.className() + " cannot be an element of a " + target.className() + " array");
        }
        int[] sizes = target.shape().folded(subscripts.size());
        int[][] indices = indicesToSet(target.shape(), sizes, subscripts, source.shape());
        Shape chosen = lengths(indices);
        if (source.count() != 1
                && (source.count() != chosen.count()
                        || (sizes.length > 1
                                && chosen.count() > 0
                                && !Arrays.equals(squeezed(chosen), squeezed(source.shape()))))) {
            throw MatlabException.error("a " + source.shape() + " array cannot be assigned to " + chosen + " elements");
        }
        Shape shape = grown(target.shape(), sizes, indices);
        boolean retyped = target instanceof Matrix old && old.type() != joint(old.type(), ((Matrix) source).type());
        Value result = inPlace && !retyped && shape.equals(target.shape())
                ? target
                : inPlace
                                && !retyped
                                && target instanceof Matrix numbers
                                && !numbers.isComplex()
                                && !numbers.isEmpty()
                                && shape.rank() == 2
                                && (shape.columns() == 1
                                        || shape.rows() == numbers.shape().rows())
                        ? numbers.extended(shape)
                        : resized(target, shape);
        if (retyped) {
            result = ((Matrix) result).as(joint(((Matrix) target).type(), ((Matrix) source).type()));
        }
        result.put(positions(indices, shape.folded(sizes.length)), source);
        return result;
    }

    private static ElementType joint(ElementType old, ElementType given) {
        return old == given ? old : old.times(given);
    }

    /** In an array that has no size yet, a colon takes its length from what is assigned. */
    private static int[][] indicesToSet(Shape shape, int[] sizes, List<Value> subscripts, Shape source) {
        long spread = subscripts.stream()
                .filter(subscript -> isColon(subscript) || subscript.count() != 1)
                .count();
        int[] lengths = spread == sizes.length || spread >= source.rank()
                ? source.folded(Math.max(2, source.rank()))
                : squeezed(source);
        int[][] indices = new int[sizes.length][];
        int next = 0;
        for (int d = 0; d < sizes.length; d++) {
            Value subscript = subscripts.get(d);
            boolean open = shape.equals(Shape.EMPTY) && sizes.length > 1 && isColon(subscript);
            indices[d] = indices(subscript, open ? (next < lengths.length ? lengths[next] : 1) : sizes[d]);
            next += isColon(subscript) || subscript.count() != 1 ? 1 : 0;
        }
        return indices;
    }

    private static int[] squeezed(Shape shape) {
        return IntStream.range(0, shape.rank())
                .map(shape::size)
                .filter(size -> size != 1)
                .toArray();
    }

    private static Shape grown(Shape shape, int[] sizes, int[][] indices) {
        int[] wanted = new int[sizes.length];
        Arrays.setAll(wanted, d -> Math.max(sizes[d], needed(indices[d])));
        if (Arrays.equals(wanted, sizes)) {
            return shape;
        }
        if (sizes.length == 1 && (shape.count() == 0 || shape.isVector())) {
            return shape.columns() == 1 && shape.rows() > 1 ? Shape.of(wanted[0], 1) : Shape.of(1, wanted[0]);
        }
        if (sizes.length < shape.rank()) {
            throw MatlabException.error("a " + shape + " array cannot grow by " + sizes.length + " subscript(s)");
        }
        return Shape.of(wanted);
    }

    private static Value resized(Value array, Shape shape) {
        int[] sources = new int[shape.count()];
        Arrays.fill(sources, -1);
        if (!array.isEmpty()) {
            int[][] old = new int[shape.rank()][];
            Arrays.setAll(old, d -> Shape.positions(array.shape().size(d)));
            int[] places = positions(old, shape.folded(shape.rank()));
            for (int i = 0; i < places.length; i++) {
                sources[places[i]] = i;
            }
        }
        return array.pick(sources, shape);
    }

    /** An array of this kind whose elements are all empty. */
    static Value blank(Value like, Shape shape) {
        int[] none = new int[shape.count()];
        Arrays.fill(none, -1);
        return like.pick(none, shape);
    }

    /** {@code array(subscripts) = []}. */
    public static Value delete(Value array, List<Value> subscripts) {
        int[] sizes = array.shape().folded(Math.max(1, subscripts.size()));
        List<Value> kept = new ArrayList<>();
        int partial = 0;
        for (int d = 0; d < subscripts.size(); d++) {
            BitSet gone = new BitSet();
            Arrays.stream(indices(subscripts.get(d), sizes[d])).forEach(gone::set);
            if (gone.length() > sizes[d]) {
                throw MatlabException.error(
                        "index " + gone.length() + " is out of bounds for a " + array.shape() + " array");
            }
            if (gone.isEmpty() && !isColon(subscripts.get(d))) {
                return array;
            }
            boolean whole = isColon(subscripts.get(d))
                    || (gone.cardinality() == sizes[d]
                            && subscripts.stream()
                                            .filter(each -> !isColon(each))
                                            .count()
                                    > 1);
            kept.add(
                    whole
                            ? Matrix.COLON
                            : Matrix.logical(Shape.of(1, sizes[d] + 1), i -> i < sizes[kept.size()] && !gone.get(i)));
            partial += whole ? 0 : 1;
        }
        if (partial > 1) {
            throw MatlabException.error("only whole rows or columns can be deleted");
        }
        return partial == 0
                ? blank(array, sizes.length == 1 ? Shape.EMPTY : array.shape().with(0, 0))
                : get(array, kept);
    }

    private static boolean isColon(Value subscript) {
        return subscript instanceof Matrix matrix && matrix.isText() && matrix.count() == 1 && matrix.at(0) == ':';
    }

    /** From 0. */
    private static int[] indices(Value subscript, int size) {
        if (isColon(subscript)) {
            return Shape.positions(size);
        }
        Matrix matrix = Values.matrix(subscript);
        double[] values = matrix.values();
        if (matrix.type() == ElementType.LOGICAL) {
            return IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
        }
        int[] indices = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 1) || values[i] != Math.rint(values[i])) {
                throw MatlabException.error("an index must be a whole number from 1, not " + values[i]);
            }
            indices[i] = (int) values[i] - 1;
        }
        return indices;
    }

    private static int needed(int[] indices) {
        int most = 0;
        for (int index : indices) {
            most = Math.max(most, index + 1);
        }
        return most;
    }

    private static Shape lengths(int[][] indices) {
        int[] lengths = new int[indices.length];
        Arrays.setAll(lengths, d -> indices[d].length);
        return Shape.of(lengths);
    }

    private static int[] positions(int[][] indices, int[] sizes) {
        if (indices.length == 1) {
            return indices[0];
        }
        int[] positions = new int[lengths(indices).count()];
        int filled = 1;
        int stride = 1;
        for (int d = 0; d < indices.length && positions.length > 0; d++) {
            for (int k = indices[d].length - 1; k >= 0; k--) {
                for (int i = 0; i < filled; i++) {
                    positions[k * filled + i] = positions[i] + indices[d][k] * stride;
                }
            }
            filled *= indices[d].length;
            stride *= sizes[d];
        }
        return positions;
    }
}
