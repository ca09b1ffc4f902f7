package io.saddlepath.report.data;

import io.saddlepath.contracts.estimation.Band;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of an estimation. */
public final class EstimationSheets {
    private EstimationSheets() {}

    /** The sheets that have content. */
    public static List<Sheet> of(EstimationReport report) {
        Stream<Sheet> fit = Stream.ofNullable(report.fit()).flatMap(EstimationSheets::of);
        return Stream.of(
                        Stream.of(estimates(report)),
                        Stream.ofNullable(report.posterior()).map(EstimationSheets::draws),
                        fit)
                .flatMap(sheets -> sheets)
                .filter(Sheet::hasContent)
                .toList();
    }

    private static Sheet estimates(EstimationReport report) {
        Sheet sheet = new Sheet(
                "estimates",
                List.of(
                        "name",
                        "prior",
                        "prior_mean",
                        "prior_sd",
                        "mode",
                        "mean",
                        "sd",
                        "median",
                        "hpd_lower",
                        "hpd_upper",
                        "r_hat",
                        "ess"));
        report.parameters().forEach((name, estimate) -> {
            Estimate.Prior prior = estimate.prior();
            List<Double> hpd = estimate.hpd();
            sheet.row()
                    .text(name)
                    .text(prior == null ? null : prior.shape())
                    .number(prior == null ? null : prior.mean())
                    .number(prior == null ? null : prior.sd())
                    .number(estimate.mode())
                    .number(estimate.mean())
                    .number(estimate.sd())
                    .number(estimate.median())
                    .number(hpd == null ? null : hpd.get(0))
                    .number(hpd == null ? null : hpd.get(1))
                    .number(estimate.rHat())
                    .number(estimate.ess());
        });
        return sheet;
    }

    private static Sheet draws(PosteriorDraws posterior) {
        Sheet sheet = new Sheet("posterior", List.of("name", "draw", "value"));
        posterior.draws().forEach((name, values) -> sheet.row().text(name).path(values));
        return sheet;
    }

    private static Stream<Sheet> of(Fit fit) {
        Sheet moments = new Sheet("moments", List.of("variable", "of", "mean", "sd", "autocorrelation"));
        fit.moments().forEach((variable, both) -> {
            statistics(moments.row().text(variable).text("data"), both.data());
            statistics(moments.row().text(variable).text("model"), both.model());
        });
        Sheet smoothed = new Sheet("smoothed", List.of("variable", "period", "smoothed", "data"));
        fit.smoothed().forEach((variable, path) -> {
            List<@Nullable Double> data = fit.data().get(variable);
            each(
                    path,
                    t -> smoothed.row()
                            .text(variable)
                            .text(fit.periods().get(t))
                            .number(path.get(t))
                            .number(data == null ? null : data.get(t)));
        });
        Sheet shocks = new Sheet("shocks", List.of("shock", "period", "value"));
        fit.shocks()
                .forEach((shock, path) -> each(
                        path,
                        t -> shocks.row().text(shock).text(fit.periods().get(t)).number(path.get(t))));
        Sheet parts = new Sheet("decomposition", List.of("variable", "cause", "period", "contribution"));
        fit.decomposition()
                .forEach((variable, causes) -> causes.forEach((cause, path) -> each(
                        path,
                        t -> parts.row()
                                .text(variable)
                                .text(cause)
                                .text(fit.periods().get(t))
                                .number(path.get(t)))));
        Sheet irfs = new Sheet("irfs", List.of("shock", "variable", "period", "lower", "median", "upper"));
        fit.irfs()
                .forEach((shock, bands) -> bands.forEach((variable, band) -> each(
                        band.median(),
                        t -> band(irfs.row().text(shock).text(variable).number(t + 1), band, t))));
        Sheet forecasts = new Sheet("forecasts", List.of("variable", "period", "lower", "median", "upper"));
        fit.forecasts()
                .forEach((variable, band) -> each(
                        band.median(),
                        t -> band(
                                forecasts
                                        .row()
                                        .text(variable)
                                        .text(fit.forecastPeriods().get(t)),
                                band,
                                t)));
        Sheet tables = new Sheet("tables", List.of("table", "row", "column", "value"));
        RunSheets.cells(fit.tables(), tables::row);
        return Stream.of(moments, smoothed, shocks, parts, irfs, forecasts, tables);
    }

    private static void each(List<Double> path, IntConsumer row) {
        IntStream.range(0, path.size()).forEach(row);
    }

    private static void statistics(Sheet.Row row, Fit.Statistics statistics) {
        row.number(statistics.mean()).number(statistics.sd()).number(statistics.autocorrelation());
    }

    private static void band(Sheet.Row row, Band band, int period) {
        row.number(band.lower().get(period))
                .number(band.median().get(period))
                .number(band.upper().get(period));
    }
}
