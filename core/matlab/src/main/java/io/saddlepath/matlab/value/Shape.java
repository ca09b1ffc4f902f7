package io.saddlepath.matlab.value;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The size of an array along each of at least two dimensions. */
public final class Shape {
    /** 160 MB of doubles. */
    public static final int MOST_ELEMENTS = 20_000_000;

    public static final Shape SCALAR = new Shape(new int[] {1, 1});
    public static final Shape EMPTY = new Shape(new int[] {0, 0});

    private final int[] sizes;
    private final int count;

    private Shape(int[] sizes) {
        this.sizes = sizes;
        double product = 1;
        for (int size : sizes) {
            product *= size;
            if (size > MOST_ELEMENTS) {
                product = Double.POSITIVE_INFINITY;
                break;
            }
        }
        if (product > MOST_ELEMENTS) {
            throw MatlabException.refused("an array would pass the limit of " + MOST_ELEMENTS + " elements");
        }
        count = (int) product;
    }

    public static Shape of(int... sizes) {
        int rank = sizes.length;
        while (rank > 2 && sizes[rank - 1] == 1) {
            rank--;
        }
        int[] kept = new int[Math.max(2, rank)];
        for (int d = 0; d < kept.length; d++) {
            kept[d] = d < sizes.length ? Math.max(0, sizes[d]) : 1;
        }
        return new Shape(kept);
    }

    public static int[] positions(int count) {
        int[] all = new int[count];
        Arrays.setAll(all, i -> i);
        return all;
    }

    /** Dimensions count from 0. */
    public int size(int dimension) {
        return dimension < sizes.length ? sizes[dimension] : 1;
    }

    public int rows() {
        return sizes[0];
    }

    public int columns() {
        return sizes[1];
    }

    public int rank() {
        return sizes.length;
    }

    public int count() {
        return count;
    }

    public boolean isVector() {
        return sizes.length == 2 && (sizes[0] == 1 || sizes[1] == 1);
    }

    public Shape with(int dimension, int size) {
        if (dimension > 30) {
            throw MatlabException.refused("an array would pass the limit of 31 dimensions");
        }
        int[] changed = new int[Math.max(sizes.length, dimension + 1)];
        Arrays.setAll(changed, d -> d == dimension ? size : size(d));
        return of(changed);
    }

    /** The distance between neighbours along a dimension. */
    public int stride(int dimension) {
        int stride = 1;
        for (int d = 0; d < Math.min(dimension, sizes.length); d++) {
            stride *= sizes[d];
        }
        return stride;
    }

    /** The sizes as so many subscripts see them: the last takes in all further dimensions. */
    public int[] folded(int subscripts) {
        int[] seen = new int[subscripts];
        Arrays.setAll(seen, this::size);
        for (int d = subscripts; d < sizes.length; d++) {
            seen[subscripts - 1] *= sizes[d];
        }
        return seen;
    }

    /** The first dimension that is not 1, along which functions such as {@code sum} work. */
    public int working() {
        return IntStream.range(0, sizes.length)
                .filter(d -> sizes[d] != 1)
                .findFirst()
                .orElse(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape && Arrays.equals(sizes, shape.sizes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes);
    }

    @Override
    public String toString() {
        return Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining("x"));
    }
}
