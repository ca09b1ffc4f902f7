package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One call of a built-in function. Arguments count from 0. */
public record Call(String name, List<Value> arguments, int wanted, Host host) {
    public int count() {
        return arguments.size();
    }

    /** Whether the argument is given and not empty. */
    public boolean has(int index) {
        return index < count() && !arguments.get(index).isEmpty();
    }

    public Value value(int index) {
        if (index >= count()) {
            throw MatlabException.error(name + " needs at least " + (index + 1) + " argument(s)");
        }
        return arguments.get(index);
    }

    public List<Value> from(int index) {
        return arguments.subList(Math.min(index, count()), count());
    }

    public Matrix matrix(int index) {
        return Values.matrix(value(index));
    }

    public double[] values(int index) {
        return matrix(index).values();
    }

    public double number(int index) {
        return matrix(index).scalar();
    }

    public double number(int index, double absent) {
        return has(index) ? number(index) : absent;
    }

    public int whole(int index) {
        double number = number(index);
        if (number != Math.rint(number)) {
            throw MatlabException.error(name + " needs a whole number, not " + number);
        }
        return (int) number;
    }

    /** Code from before Dynare 4.6 takes a name by its row, which now gives a cell; so a row of cells counts as its texts joined. */
    public String text(int index) {
        return value(index) instanceof CellArray row && row.shape().rows() == 1
                ? row.cells().stream().map(Values::text).collect(Collectors.joining())
                : Values.text(value(index));
    }

    public boolean isText(int index) {
        return index < count() && Values.isText(value(index));
    }

    /** Whether any argument from this one on is the word, in any case. */
    public boolean says(int index, String word) {
        return from(index).stream()
                .anyMatch(value -> Values.isText(value) && Values.text(value).equalsIgnoreCase(word));
    }

    /** A handle, or a function's name. */
    public FunctionValue function(int index) {
        return value(index) instanceof FunctionValue function ? function : host.function(text(index));
    }

    /** From 0: the given one, or else the first along which the array is not flat. */
    public int dimension(int index, Value array) {
        if (has(index) && whole(index) < 1) {
            throw MatlabException.error("dimensions count from 1");
        }
        return has(index) ? whole(index) - 1 : array.shape().working();
    }

    /** Sizes as {@code zeros} takes them, from this argument on. */
    public Shape shape(int index) {
        int[] sizes = from(index).stream()
                .filter(value -> !Values.isText(value))
                .flatMapToDouble(value -> Arrays.stream(Values.matrix(value).values()))
                .mapToInt(size -> (int) size)
                .toArray();
        return sizes.length == 1 ? Shape.of(sizes[0], sizes[0]) : Shape.of(sizes);
    }

    public MatlabException unsupportedForm() {
        return MatlabException.unavailable("this form of " + name + " is not supported");
    }
}
