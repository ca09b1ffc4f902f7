package io.saddlepath.study.ranking;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Published;
import io.saddlepath.contracts.study.PublishedFigure;
import io.saddlepath.contracts.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs a study's published figures with the computed ones. */
public final class BesidePublished {
    /** A response this small against the largest is rounding, and has no sign. */
    private static final double ROUNDING = 1e-10;

    private final Cell cell;
    private final List<PublishedFigure> rows;

    private BesidePublished(Cell cell, List<PublishedFigure> rows) {
        this.cell = cell;
        this.rows = rows;
    }

    public static List<PublishedFigure> of(Study study, List<Cell> cells) {
        List<PublishedFigure> rows = new ArrayList<>();
        List<Published.Figures> all =
                study.published() == null ? List.of() : study.published().figures();
        for (Cell cell : cells) {
            List<Cell> rivals = cells.stream()
                    .filter(other -> !all.isEmpty() && other.contest().equals(cell.contest()))
                    .toList();
            all.stream().filter(figures -> describe(figures, cell)).forEach(figures -> {
                BesidePublished beside = new BesidePublished(cell, rows);
                beside.rank(figures, all, rivals);
                beside.sizes(figures);
                beside.signs(figures, rivals.get(0));
            });
        }
        return rows;
    }

    private static boolean describe(Published.Figures figures, Cell cell) {
        return (figures.scenario() == null || figures.scenario().equals(cell.scenario()))
                && (figures.shock() == null || figures.shock().equals(cell.shock()))
                && (figures.weightSet() == null || figures.weightSet().equals(cell.weightSet()));
    }

    /** Both ranks are among the scenarios that have a published loss. */
    private void rank(Published.Figures figures, List<Published.Figures> all, List<Cell> rivals) {
        DoubleStream.Builder theirs = DoubleStream.builder();
        DoubleStream.Builder ours = DoubleStream.builder();
        for (Cell rival : rivals) {
            all.stream()
                    .filter(other -> describe(other, rival))
                    .flatMap(other -> Stream.ofNullable(other.loss()))
                    .findFirst()
                    .ifPresent(loss -> {
                        theirs.add(loss);
                        ours.add(Objects.requireNonNullElse(rival.loss(), Double.NaN));
                    });
        }
        double[] losses = theirs.build().toArray();
        if (figures.loss() != null && losses.length > 1) {
            double published = Cells.rank(figures.loss(), losses);
            Double computed = cell.loss() == null
                    ? null
                    : (Double) (double) Cells.rank(cell.loss(), ours.build().toArray());
            add(
                    PublishedFigure.Quantity.RANK,
                    null,
                    null,
                    published,
                    null,
                    computed,
                    computed == null ? null : computed == published);
        }
    }

    private void sizes(Published.Figures figures) {
        if (figures.loss() != null) {
            add(PublishedFigure.Quantity.LOSS, null, null, figures.loss(), null, cell.loss(), null);
        }
        figures.variance()
                .forEach((variable, value) -> add(
                        PublishedFigure.Quantity.VARIANCE,
                        variable,
                        null,
                        value,
                        null,
                        cell.variance().get(variable),
                        null));
        figures.deviation()
                .forEach((variable, value) -> add(
                        PublishedFigure.Quantity.DEVIATION,
                        variable,
                        null,
                        value,
                        null,
                        deviation(cell, variable).orElse(null),
                        null));
        figures.optimized()
                .forEach((name, value) -> add(
                        PublishedFigure.Quantity.COEFFICIENT,
                        name,
                        null,
                        value,
                        null,
                        cell.optimized().get(name),
                        null));
    }

    private void signs(Published.Figures figures, Cell first) {
        figures.signs()
                .forEach((variable, byPeriod) -> byPeriod.forEach((period, sign) -> {
                    List<Double> path = cell.irfs().getOrDefault(variable, List.of());
                    double noise = ROUNDING
                            * path.stream().mapToDouble(Math::abs).max().orElse(0);
                    Double response = path.isEmpty() ? null : path.get(period - 1);
                    add(
                            PublishedFigure.Quantity.RESPONSE,
                            variable,
                            period,
                            null,
                            sign,
                            response,
                            response == null ? null : has(sign, response, noise));
                }));
        figures.change().forEach((variable, sign) -> {
            Double ratio = deviation(cell, variable)
                    .flatMap(ours -> deviation(first, variable).map(base -> ours / base))
                    .filter(Double::isFinite)
                    .orElse(null);
            add(
                    PublishedFigure.Quantity.CHANGE,
                    variable,
                    null,
                    null,
                    sign,
                    ratio,
                    ratio == null ? null : has(sign, ratio - 1, ROUNDING));
        });
    }

    private static boolean has(Published.Sign sign, double value, double noise) {
        return sign == Published.Sign.UP ? value > noise : value < -noise;
    }

    private static Optional<Double> deviation(Cell of, String variable) {
        return Optional.ofNullable(of.variance().get(variable)).map(Math::sqrt);
    }

    private void add(
            PublishedFigure.Quantity quantity,
            @Nullable String variable,
            @Nullable Integer period,
            @Nullable Double published,
            Published.@Nullable Sign sign,
            @Nullable Double computed,
            @Nullable Boolean agrees) {
        rows.add(new PublishedFigure(
                cell.scenario(),
                cell.shock(),
                cell.weightSet(),
                quantity,
                variable,
                period,
                published,
                sign,
                computed,
                agrees));
    }
}
