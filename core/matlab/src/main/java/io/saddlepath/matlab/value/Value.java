package io.saddlepath.matlab.value;

/** What a MATLAB variable holds: an array of numbers, cells or structures, or one function. Elements are in column-major order. */
public sealed interface Value permits Matrix, CellArray, StructArray, FunctionValue {
    Shape shape();

    /** What {@code class} gives. */
    String className();

    /** The elements at these positions, in a new array of the given shape. A position of -1 gives an empty element. */
    Value pick(int[] positions, Shape shape);

    /** Overwrites elements with those of a source of the same kind, or with its only one. For an array that nothing else refers to. */
    void put(int[] positions, Value source);

    default int count() {
        return shape().count();
    }

    default boolean isEmpty() {
        return count() == 0;
    }

    default Value reshaped(Shape shape) {
        return pick(Shape.positions(shape.count()), shape);
    }

    default Value element(int position) {
        return pick(new int[] {position}, Shape.SCALAR);
    }
}
