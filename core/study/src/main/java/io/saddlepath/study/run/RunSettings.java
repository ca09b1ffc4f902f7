package io.saddlepath.study.run;

import io.saddlepath.matlab.Interpreter;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller of {@code run} puts in place of the file's own choices.
 *
 * @param order if present, replaces the order that the commands ask for
 * @param seed if present, replaces the seed of {@code set_dynare_seed}
 * @param matlabSteps the limit on the work of MATLAB code
 * @param files if present, takes {@code NAME_results.mat} and, under {@code matlab/}, the files that the code wrote
 */
public record RunSettings(
        @Nullable Integer order,
        @Nullable Long seed,
        long matlabSteps,
        @Nullable BiConsumer<String, byte[]> files) {
    public static final long MATLAB_STEPS = Interpreter.STEPS;

    public RunSettings(@Nullable Integer order, @Nullable Long seed) {
        this(order, seed, MATLAB_STEPS, null);
    }
}
