package io.saddlepath.matlab.value;

import java.util.List;

/** A function handle or an anonymous function. The text is what {@code func2str} gives. */
public record FunctionValue(String text, Body body) implements Value {
    /** Gives at least as many results as are wanted, or fails. */
    public interface Body {
        List<Value> call(List<Value> arguments, int wanted);
    }

    @Override
    public Shape shape() {
        return Shape.SCALAR;
    }

    @Override
    public String className() {
        return "function_handle";
    }

    @Override
    public Value pick(int[] positions, Shape shape) {
        if (positions.length != 1) {
            throw noArrays();
        }
        return this;
    }

    @Override
    public void put(int[] positions, Value source) {
        throw noArrays();
    }

    private static MatlabException noArrays() {
        return MatlabException.error("functions can be collected only in a cell array");
    }
}
