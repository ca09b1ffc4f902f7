package io.saddlepath.study.command;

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
 *
 * @param mostDraws if present, a cap on each chain's draws
 */
public record RunSettings(
        @Nullable Integer order,
        @Nullable Long seed,
        long matlabSteps,
        @Nullable BiConsumer<String, byte[]> files,
        @Nullable Integer mostDraws) {

    public RunSettings(
            @Nullable Integer order,
            @Nullable Long seed,
            long matlabSteps,
            @Nullable BiConsumer<String, byte[]> files) {
        this(order, seed, matlabSteps, files, null);
    }

    public static final long MATLAB_STEPS = Interpreter.STEPS;

    public RunSettings(@Nullable Integer order, @Nullable Long seed) {
        this(order, seed, MATLAB_STEPS, null);
    }
}
