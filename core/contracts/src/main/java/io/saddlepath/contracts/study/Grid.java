package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A study repeated over a grid. Flips and boundaries are sought between neighbouring points, along each parameter.
 *
 * @param points in grid order
 */
public record Grid(List<Point> points, List<Flip> flips, List<Boundary> boundaries) {
    /** A grid of more points than this keeps only each cell's status, loss and loss variances. */
    public static final int MOST_POINTS_IN_FULL = 50;

    public Grid {
        points = Fields.list("points", points);
        flips = Fields.list("flips", flips);
        boundaries = Fields.list("boundaries", boundaries);
    }

    /** The cells at one combination of values. */
    public record Point(Map<String, Double> values, List<Cell> cells) {}

    /**
     * Two scenarios change places between {@code from} and {@code to}, neighbouring values of a parameter.
     *
     * @param at the grid's other parameters
     * @param value where the losses are equal; absent if a scenario has no loss somewhere in between
     */
    public record Flip(
            String shock,
            @Nullable String weightSet,
            String parameter,
            Map<String, Double> at,
            double from,
            double to,
            @Nullable Double value,
            String betterBelow,
            String betterAbove) {}

    /**
     * A scenario gains or loses its unique stable solution at a value of a parameter.
     *
     * @param at the grid's other parameters
     */
    public record Boundary(
            String scenario, String parameter, Map<String, Double> at, double value, Status below, Status above) {}
}
