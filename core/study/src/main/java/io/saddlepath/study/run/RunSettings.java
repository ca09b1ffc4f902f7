package io.saddlepath.study.run;

import org.jspecify.annotations.Nullable;

/**
 * What the caller of {@code run} puts in place of the file's own choices.
 *
 * @param firstOrder whether to solve to first order whatever order the commands ask for
 * @param seed if present, replaces the seed of {@code set_dynare_seed}
 */
public record RunSettings(boolean firstOrder, @Nullable Long seed) {}
