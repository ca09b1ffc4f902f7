package io.saddlepath.modfile.matlab;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.syntax.ExternalFunction;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One result of a MATLAB function that Dynare's own expressions call. Derivatives are the user's where
 * {@code external_function} names them, and otherwise central differences with one Richardson extrapolation.
 */
public final class MatlabFunction implements ExternalFunction {
    /** Near the fifth root of the machine's precision, which balances a fourth-order error against rounding. */
    private static final double STEP = 1e-3;

    @SuppressWarnings("ArrayRecordComponent") // Private, and compared by hand.
    private record Answer(String function, double[] arguments, List<Value> results) {}

    private final MatlabFiles files;
    private final List<String> providers;
    private final int result;
    private final int results;
    private final Location location;

    /** The results of one call share it, so that the call is made once. */
    private final AtomicReference<@Nullable Answer> last;

    /** The providers are the function, and then those that give its first and second derivatives. */
    public MatlabFunction(MatlabFiles files, List<String> providers, Location location) {
        this(files, providers, 0, 1, location, new AtomicReference<>());
    }

    private MatlabFunction(
            MatlabFiles files,
            List<String> providers,
            int result,
            int results,
            Location location,
            AtomicReference<@Nullable Answer> last) {
        this.files = files;
        this.providers = List.copyOf(providers);
        this.result = result;
        this.results = results;
        this.location = location;
        this.last = last;
    }

    /** One of several results, counted from 0. */
    public MatlabFunction result(int index, int count) {
        return new MatlabFunction(files, providers, index, count, location, last);
    }

    @Override
    public String name() {
        return providers.get(0);
    }

    @Override
    public double value(double[] arguments, List<Integer> differentiatedBy) {
        int order = differentiatedBy.size();
        if (order >= providers.size()) {
            int by = differentiatedBy.get(order - 1);
            List<Integer> rest = differentiatedBy.subList(0, order - 1);
            double step = STEP * (Math.abs(arguments[by]) > STEP * STEP ? Math.max(Math.abs(arguments[by]), STEP) : 1);
            return (4 * difference(arguments, by, step / 2, rest) - difference(arguments, by, step, rest)) / 3;
        }
        String provider = providers.get(order);
        boolean own = provider.equals(name());
        try {
            Value value = call(provider, arguments, own ? Math.max(results, order + 1) : 1)
                    .get(own ? result + order : 0);
            Matrix numbers = Values.matrix(value);
            int expected = (int) Math.pow(arguments.length, order);
            if (numbers.count() != expected) {
                throw MatlabException.error(
                        provider + " gives " + numbers.count() + " number(s) where " + expected + " are needed");
            }
            int at = differentiatedBy.stream().reduce(0, (position, by) -> position * arguments.length + by);
            return numbers.imaginaryAt(at) == 0 ? numbers.at(at) : Double.NaN;
        } catch (MatlabException e) {
            throw MatlabFiles.refusal(e, location);
        }
    }

    private double difference(double[] arguments, int by, double step, List<Integer> rest) {
        double[] up = arguments.clone();
        double[] down = arguments.clone();
        up[by] += step;
        down[by] -= step;
        return (value(up, rest) - value(down, rest)) / (up[by] - down[by]);
    }

    private List<Value> call(String function, double[] arguments, int wanted) {
        Answer known = last.get();
        if (known == null
                || !known.function().equals(function)
                || known.results().size() < wanted
                || !Arrays.equals(known.arguments(), arguments)) {
            known = new Answer(
                    function,
                    arguments.clone(),
                    files.interpreter()
                            .call(
                                    function,
                                    Arrays.stream(arguments)
                                            .<Value>mapToObj(Matrix::of)
                                            .toList(),
                                    wanted));
            if (known.results().size() < wanted) {
                throw MatlabException.error(function + " gives fewer than " + wanted + " result(s)");
            }
            last.set(known);
        }
        return known.results();
    }
}
