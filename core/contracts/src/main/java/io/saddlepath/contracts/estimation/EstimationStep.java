package io.saddlepath.contracts.estimation;

import org.jspecify.annotations.Nullable;

/** The answer to an {@link EstimationTask}: one of the three. */
public record EstimationStep(
        @Nullable Mode mode,
        @Nullable Segment segment,
        @Nullable EstimationReport report) {}
