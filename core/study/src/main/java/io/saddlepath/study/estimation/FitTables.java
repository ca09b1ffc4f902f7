package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.Band;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.Marginal;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.estimation.Observations;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.estimation.Posterior;
import io.saddlepath.engine.estimation.Smoother;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Moments, smoothed paths, responses and forecasts of an estimated model. */
final class FitTables {
    private static final int MOST_NUMBERS = 1_000_000;
    /** The responses of all the draws behind the bands are held at once. */
    private static final int MOST_DRAWN_NUMBERS = 8_000_000;

    private static final NormalDistribution NORMAL = new NormalDistribution();

    private final Posterior posterior;
    private final SampleData sample;
    private final Observations data;
    private final List<String> names;
    private final int[] variables;
    private final List<String> shocks;
    private final int horizon;
    private final int ahead;
    private final int draws;
    private final double forecastCoverage;
    private final FileOptions options;

    /** Checks the options, so that none of them fails after the sampling. */
    FitTables(Posterior posterior, SampleData sample, FileOptions options) {
        this.posterior = posterior;
        this.sample = sample;
        this.options = options;
        options.stepsAhead();
        options.between("mode_check_neighbourhood_size", 0.5, 0, 1000);
        data = posterior.data();
        Statement.Estimation command = posterior.model().estimation();
        Model model = posterior.model().model().file().model();
        Stream<Symbol> listed = options.has("consider_all_endogenous")
                ? model.endogenous().stream().map(Declaration::symbol)
                : command.variables().stream();
        List<Symbol> reported = Stream.concat(command.setup().observed().stream(), listed)
                .distinct()
                .toList();
        names = reported.stream().map(Symbol::name).toList();
        variables = reported.stream().mapToInt(Symbol::index).toArray();
        shocks = Solutions.names(model.exogenous());
        horizon = options.whole("irf", Analysis.DEFAULT_HORIZON, 0, 1000);
        ahead = options.whole("forecast", 8, 0, 1000);
        forecastCoverage = options.between("conf_sig", 0.9, 0, 1);
        options.between("mh_conf_sig", 0.9, 0, 1);
        long perPeriod = names.size() * (shocks.size() + 2L);
        if (perPeriod * (data.periods() + 3L * (horizon + ahead)) > MOST_NUMBERS) {
            throw options.refusal(
                    "",
                    "the report would hold more than " + MOST_NUMBERS
                            + " numbers; list fewer variables, or shorten the sample or irf");
        }
        draws = (int) Math.min(
                options.whole("sub_draws", 200, 1, Estimation.MAX_DRAWS),
                Math.min(PosteriorDraws.MAX_DRAWS, MOST_DRAWN_NUMBERS / (perPeriod * (horizon + ahead + 1))));
    }

    /** What one set of values implies for the reported variables. */
    private record Outlook(List<DMatrixRMaj> responses, DMatrixRMaj mean, DMatrixRMaj deviation) {}

    Fit of(double[] mode, @Nullable Chains chains, double coverage) {
        boolean atMean = chains != null && Double.isFinite(posterior.logDensity(chains.means()));
        ObservedStateSpace economy = economy(chains != null && atMean ? chains.means() : mode);
        Smoother smoother = smoother(economy);
        List<Outlook> outlooks = (chains == null ? List.of(mode) : chains.some(draws))
                .parallelStream().map(this::outlook).toList();
        IntPredicate active = shock -> Matrices.largestInRow(economy.loading(), shock) > 0;
        DMatrixRMaj smoothed = withPaths(economy, smoother.variables(), smoother.firstPeriod());
        DMatrixRMaj innovations = smoother.shocks();
        Map<String, DMatrixRMaj> parts = Tables.named(shocks, active, smoother::contribution);
        parts.put(Fit.INHERITED, smoother.inherited());
        List<String> causes = List.copyOf(parts.keySet());
        List<DMatrixRMaj> effects = List.copyOf(parts.values());
        return new Fit(
                atMean ? "posterior mean" : "mode",
                moments(economy),
                sample.labels(smoother.firstPeriod(), data.periods()),
                Tables.named(economy.names(), k -> withGaps(sample.withMean(k), smoother.firstPeriod())),
                Tables.named(names, i -> Tables.row(smoothed, i)),
                Tables.named(shocks, active, shock -> Tables.row(innovations, shock)),
                Tables.named(names, i -> Tables.named(causes, cause -> Tables.row(effects.get(cause), variables[i]))),
                Tables.named(
                        shocks,
                        shock -> horizon > 0 && active.test(shock),
                        shock -> Tables.named(names, i -> response(outlooks, shock, i, coverage))),
                sample.labels(data.periods(), data.periods() + ahead),
                forecastCoverage,
                Tables.named(
                        names,
                        i -> ahead > 0,
                        i -> band(
                                forecastCoverage,
                                ahead,
                                (t, probability) -> mixtureQuantile(outlooks, i, t, probability))),
                requested(mode, chains, economy, coverage));
    }

    private List<ResultTable> requested(
            double[] mode, @Nullable Chains chains, ObservedStateSpace economy, double coverage) {
        RequestedTables requested = new RequestedTables(posterior, options);
        List<ResultTable> tables = new ArrayList<>();
        if (options.has("mode_check")) {
            tables.addAll(requested.modeCheck(mode));
        }
        if (options.has("moments_varendo")) {
            tables.addAll(requested.moments(
                    (chains == null ? List.of(mode) : chains.some(draws))
                            .stream().map(this::economy).toList(),
                    variables,
                    names,
                    shocks,
                    coverage));
        }
        try {
            if (!options.stepsAhead().isEmpty()) {
                tables.addAll(new SmoothedSample(
                                sample,
                                economy,
                                Solutions.names(
                                        posterior.model().model().file().model().endogenous()))
                        .filterTables(options, names));
            }
        } catch (NoLikelihoodException e) {
            throw new InvalidInputException("the estimates cannot be smoothed: " + e.getMessage());
        }
        return tables;
    }

    private static List<@Nullable Double> withGaps(double[] values, int from) {
        List<@Nullable Double> list = new ArrayList<>();
        Arrays.stream(values).skip(from).forEach(value -> list.add(Double.isNaN(value) ? null : value));
        return list;
    }

    private ObservedStateSpace economy(double[] values) {
        try {
            return posterior.economy(values);
        } catch (NoSolutionException | NoLikelihoodException e) {
            throw new InvalidInputException("a draw does not belong to this model: " + e.getMessage());
        }
    }

    private Smoother smoother(ObservedStateSpace economy) {
        try {
            return Smoother.of(economy, data);
        } catch (NoLikelihoodException e) {
            throw new InvalidInputException("the estimates cannot be smoothed: " + e.getMessage());
        }
    }

    /** The reported variables' deviations, with their steady states, trends and the means that prefilter removed. */
    private DMatrixRMaj withPaths(ObservedStateSpace economy, DMatrixRMaj deviations, int firstPeriod) {
        DMatrixRMaj levels = Matrices.rows(deviations, variables);
        for (int i = 0; i < levels.numRows; i++) {
            for (int t = 0; t < levels.numCols; t++) {
                levels.add(
                        i,
                        t,
                        sample.removedMean(names.get(i))
                                + economy.pathOfVariable(variables[i], data.firstTime() + firstPeriod + t));
            }
        }
        return levels;
    }

    private Outlook outlook(double[] values) {
        ObservedStateSpace economy = economy(values);
        StateSpace system = economy.system().observing(variables);
        Smoother.Forecast forecast = smoother(economy).forecast(ahead);
        return new Outlook(
                IntStream.range(0, shocks.size())
                        .mapToObj(shock -> Trajectories.impulseResponse(
                                system, Matrices.columns(economy.loading(), shock), horizon))
                        .toList(),
                withPaths(economy, forecast.mean(), data.periods()),
                Matrices.rows(forecast.deviation(), variables));
    }

    private interface Quantiles {
        double at(int period, double probability);
    }

    private static Band band(double coverage, int periods, Quantiles quantiles) {
        List<List<Double>> paths = DoubleStream.of((1 - coverage) / 2, 0.5, (1 + coverage) / 2)
                .mapToObj(probability -> Tables.list(IntStream.range(0, periods)
                        .mapToDouble(t -> quantiles.at(t, probability))
                        .toArray()))
                .toList();
        return new Band(paths.get(0), paths.get(1), paths.get(2));
    }

    private Band response(List<Outlook> outlooks, int shock, int variable, double coverage) {
        return band(
                coverage,
                horizon,
                (t, probability) -> Marginal.quantile(
                        outlooks.stream()
                                .mapToDouble(outlook ->
                                        outlook.responses().get(shock).get(variable, t))
                                .sorted()
                                .toArray(),
                        probability));
    }

    /** A forecast is normal given the parameters, so over their draws it is a mixture of normals. */
    private static double mixtureQuantile(List<Outlook> outlooks, int variable, int period, double probability) {
        double[] means = outlooks.stream()
                .mapToDouble(outlook -> outlook.mean().get(variable, period))
                .toArray();
        double[] deviations = outlooks.stream()
                .mapToDouble(outlook -> Math.max(outlook.deviation().get(variable, period), 1e-300))
                .toArray();
        double z = NORMAL.inverseCumulativeProbability(probability);
        double[] own = IntStream.range(0, means.length)
                .mapToDouble(k -> means[k] + z * deviations[k])
                .sorted()
                .toArray();
        UnivariateFunction excess = x -> IntStream.range(0, means.length)
                        .mapToDouble(k -> NORMAL.cumulativeProbability((x - means[k]) / deviations[k]))
                        .average()
                        .orElseThrow()
                - probability;
        double from = own[0];
        double to = own[own.length - 1];
        boolean bracketed = to - from > 1e-12 * Math.abs(to) && excess.value(from) < 0 && excess.value(to) > 0;
        return bracketed
                ? new BrentSolver(1e-6 * (to - from)).solve(1000, excess, from, to)
                : Marginal.quantile(own, 0.5);
    }

    private Map<String, Fit.Moments> moments(ObservedStateSpace economy) {
        SecondMoments moments = new SecondMoments(economy.system().observing(economy.observed()));
        double[] variances = moments.variances(economy.loading());
        DMatrixRMaj lagged = moments.autocovariances(economy.loading(), 1);
        return Tables.named(
                economy.names(),
                k -> new Fit.Moments(
                        ofData(sample.detrended(k, economy)),
                        statistics(
                                economy.path(k, 0),
                                variances[k] + economy.errors().get(k, k),
                                lagged.get(k, 0))));
    }

    private static Fit.Statistics ofData(double[] values) {
        double[] present = Transforms.present(values).toArray();
        double mean = StatUtils.mean(present);
        double lagged = IntStream.range(1, values.length)
                .mapToDouble(t -> (values[t] - mean) * (values[t - 1] - mean))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return statistics(mean, StatUtils.populationVariance(present), lagged * (values.length - 1) / values.length);
    }

    private static Fit.Statistics statistics(double mean, double variance, double autocovariance) {
        double correlation = autocovariance / variance;
        return new Fit.Statistics(
                mean,
                Double.isFinite(variance) ? Math.sqrt(variance) : null,
                Double.isFinite(correlation) ? correlation : null);
    }
}
