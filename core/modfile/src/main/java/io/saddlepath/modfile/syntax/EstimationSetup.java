package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the statements before an {@code estimation} command have declared.
 *
 * @param trends the slopes of {@code observation_trends}, which follow the estimated parameters
 * @param useCalibration whether a line without a starting value starts from the calibrated one
 *
 * @param volatilities the entries of {@code heteroskedastic_shocks}
 *
 */
public record EstimationSetup(
        List<Symbol> observed,
        List<Line> lines,
        Map<Symbol, Expr> trends,
        boolean useCalibration,
        List<Volatility> volatilities) {
    public EstimationSetup {
        observed = List.copyOf(observed);
        lines = List.copyOf(lines);
        trends = Map.copyOf(trends);
        volatilities = List.copyOf(volatilities);
    }

    /** A shock's deviation in some rows of the data file, from 1: the size itself, or so many times the usual one. */
    public record Volatility(Symbol shock, int first, int last, Expr size, boolean isScale, Location location) {}

    public EstimationSetup(List<Symbol> observed, List<Line> lines, Map<Symbol, Expr> trends, boolean useCalibration) {
        this(observed, lines, trends, useCalibration, List.of());
    }

    /** What is estimated. The two symbols are the same, except in a correlation. */
    public record Target(Kind kind, Symbol first, Symbol second) {
        /** A deviation or correlation is of shocks, or of the measurement errors of observed variables. */
        public enum Kind {
            PARAMETER,
            DEVIATION,
            CORRELATION
        }

        public boolean isOfShocks() {
            return first.kind() == Symbol.Kind.EXOGENOUS;
        }

        public String name() {
            return switch (kind) {
                case PARAMETER -> first.name();
                case DEVIATION -> "stderr " + first.name();
                case CORRELATION -> "corr " + first.name() + "," + second.name();
            };
        }
    }

    /**
     * A line of {@code estimated_params}. What it leaves out is NaN.
     *
     * @param prior five numbers: mean, standard deviation, third and fourth parameter, and the scale of its jumps
     */
    public record Line(
            Target target,
            Expr start,
            Expr lower,
            Expr upper,
            @Nullable PriorShape shape,
            List<Expr> prior,
            Location location) {
        public Line {
            prior = List.copyOf(prior);
        }
    }

    public List<Expr> expressions() {
        return Stream.concat(
                        trends.values().stream(),
                        lines.stream()
                                .flatMap(line -> Stream.concat(
                                        Stream.of(line.start(), line.lower(), line.upper()), line.prior().stream())))
                .toList();
    }
}
