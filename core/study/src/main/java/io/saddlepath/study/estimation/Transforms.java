package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.Detrending;
import io.saddlepath.inputs.table.InputText;
import io.saddlepath.inputs.table.NumberParser;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The steps that make an observed variable of a series. NaN is a gap. */
public final class Transforms {
    private static final double LARGEST_LAMBDA = 1e9;

    private Transforms() {}

    /** Applies {@code log}, {@code diff}, {@code diff:LAG}, {@code hp:LAMBDA}, {@code times:FACTOR} and {@code demean} in order. */
    public static double[] apply(String name, double[] series, List<String> steps, IntFunction<String> periods) {
        double[] values = series;
        for (String step : steps) {
            try {
                values = apply(values, step, periods);
            } catch (InvalidInputException e) {
                throw new InvalidInputException("cannot take " + InputText.quote(step) + " of " + name + ": "
                        + e.problem().message());
            }
        }
        return values;
    }

    private static double[] apply(double[] values, String step, IntFunction<String> periods) {
        String[] parts = step.strip().split(":", 2);
        double number = parts.length > 1 ? NumberParser.parse(parts[1]) : Double.NaN;
        switch (parts[0] + (parts.length > 1 ? ":" : "")) {
            case "log" -> {
                for (int t = 0; t < values.length; t++) {
                    require(!(values[t] <= 0), "it is " + Phrases.number(values[t]) + " in period " + periods.apply(t));
                }
                return Arrays.stream(values).map(StrictMath::log).toArray();
            }
            case "diff", "diff:" -> {
                int lag = parts.length > 1 ? (int) number : 1;
                require(lag >= 1 && (parts.length == 1 || lag == number), "the lag is a positive whole number");
                return IntStream.range(0, values.length)
                        .mapToDouble(t -> t < lag ? Double.NaN : values[t] - values[t - lag])
                        .toArray();
            }
            case "hp:" -> {
                require(number > 0 && number <= LARGEST_LAMBDA, "lambda is positive and at most 1e9");
                require(present(values).count() >= 3, "it has fewer than three values");
                return Detrending.cycle(values, number);
            }
            case "times:" -> {
                return Arrays.stream(values).map(value -> number * value).toArray();
            }
            case "demean" -> {
                double mean = present(values).average().orElse(0);
                return Arrays.stream(values).map(value -> value - mean).toArray();
            }
            default ->
                throw new InvalidInputException(
                        "the steps are log, diff, diff:LAG, hp:LAMBDA (such as hp:1600), times:FACTOR and demean");
        }
    }

    public static DoubleStream present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }
}
