package io.saddlepath.engine.foresight;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A course on which every equation holds in every period.
 *
 * @param residual the largest, as a share of its equation's terms
 *  @param homotopySteps how many milder problems led up to this one
 * @param openness a warning that the path may be one of many
 * @param lateness a warning that it has not reached its terminal state
 */
public record ForesightPath(
        StackedPath course,
        double residual,
        int homotopySteps,
        @Nullable String openness,
        @Nullable String lateness) {
    public List<String> cautions() {
        return Stream.concat(Stream.ofNullable(openness), Stream.ofNullable(lateness))
                .toList();
    }
}
