package io.saddlepath.matlab.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** An array whose elements are any values. */
public final class CellArray implements Value {
    private final Shape shape;
    private final Value[] cells;

    public CellArray(Shape shape, IntFunction<? extends Value> cell) {
        this.shape = shape;
        cells = new Value[shape.count()];
        Arrays.setAll(cells, cell);
    }

    public static CellArray of(Value only) {
        return new CellArray(Shape.SCALAR, i -> only);
    }

    public static CellArray row(List<? extends Value> cells) {
        return new CellArray(Shape.of(1, cells.size()), cells::get);
    }

    /** A column. */
    public static CellArray ofTexts(List<String> texts) {
        return new CellArray(Shape.of(texts.size(), 1), i -> Matrix.text(texts.get(i)));
    }

    public Value at(int position) {
        return cells[position];
    }

    public List<Value> cells() {
        return List.of(cells);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public String className() {
        return "cell";
    }

    @Override
    public CellArray pick(int[] positions, Shape picked) {
        return new CellArray(picked, i -> positions[i] < 0 ? Matrix.EMPTY : cells[positions[i]]);
    }

    @Override
    public void put(int[] positions, Value source) {
        Value[] from = ((CellArray) source).cells;
        for (int i = 0; i < positions.length; i++) {
            cells[positions[i]] = from[from.length == 1 ? 0 : i];
        }
    }
}
