package io.saddlepath.study.run;

import org.jspecify.annotations.Nullable;

/**
 * What the caller of {@code run} puts in place of the file's own choices.
 *
 * @param order if present, replaces the order that the commands ask for
 * @param seed if present, replaces the seed of {@code set_dynare_seed}
 */
public record RunSettings(@Nullable Integer order, @Nullable Long seed) {}
