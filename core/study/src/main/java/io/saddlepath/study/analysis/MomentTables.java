package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.MomentOptions;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.AddedMoments;
import io.saddlepath.engine.moments.BandPass;
import io.saddlepath.engine.moments.HodrickPrescott;
import io.saddlepath.engine.moments.Sample;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.study.solution.Tables;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Builds the tables of {@link Moments}, from a solution or from a sample. */
final class MomentTables {
    /** A standard deviation this small against the largest is rounding, and its correlations would be noise. */
    private static final double CONSTANT = 1e-13;

    private final List<String> variables;
    private final double[] levels;
    private final List<String> shocks;
    private final StateSpace system;
    /** One column for each of the shocks, from the Cholesky factor. */
    private final DMatrixRMaj loading;

    MomentTables(List<String> variables, double[] levels, List<String> shocks, StateSpace system, DMatrixRMaj loading) {
        this.variables = variables;
        this.levels = levels;
        this.shocks = shocks;
        this.system = system;
        this.loading = loading;
    }

    /** As in Dynare, NaN for every variable that loads on a unit root: its level depends on where it started. */
    double[] unfilteredVariances(SecondMoments second) {
        double[] variances = second.variances(loading);
        Arrays.setAll(variances, i -> second.loadsOnUnitRoot(i) ? Double.NaN : variances[i]);
        return variances;
    }

    Moments theoretical(SecondMoments unfiltered, Map<String, @Nullable Double> means, MomentOptions options) {
        if (!options.bandPass().isEmpty()) {
            BandPass band = new BandPass(
                    system.drivenBy(loading),
                    options.bandPass().get(0),
                    options.bandPass().get(1));
            DMatrixRMaj byShock = band.variancesByShock();
            double[] variances = CommonOps_DDRM.sumRows(byShock, null).data;
            IntPredicate varies = varying(variances);
            return new Moments(
                    known(means),
                    Tables.withGaps(variables, variances),
                    correlations(band.covariance(), varies),
                    autocorrelations(band.autocovariances(options.lags()), variances, varies),
                    percentages(byShock, varies),
                    conditionalDecompositions(options.conditionalHorizons()));
        }
        Double lambda = options.oneSided() ? null : options.hpFilter();
        SecondMoments second = lambda == null
                ? unfiltered
                : new SecondMoments(HodrickPrescott.cycle(system.drivenBy(loading), lambda));
        DMatrixRMaj all = lambda == null ? loading : CommonOps_DDRM.identity(shocks.size());
        double[] variances = lambda == null ? unfilteredVariances(second) : second.variances(all);
        DMatrixRMaj byShock = new DMatrixRMaj(variables.size(), shocks.size());
        for (int j = 0; j < shocks.size(); j++) {
            Matrices.place(Matrices.column(second.variances(Matrices.columns(all, j))), byShock, 0, j);
        }
        IntPredicate varies = varying(variances);
        return new Moments(
                known(means),
                Tables.withGaps(variables, variances),
                correlations(second.covariance(all), varies),
                autocorrelations(second.autocovariances(all, options.lags()), variances, varies),
                percentages(byShock, varies),
                conditionalDecompositions(options.conditionalHorizons()));
    }

    /** Shocks interact at second order, so the variances have no decomposition. */
    Moments pruned(
            SecondMoments first, AddedMoments added, Map<String, @Nullable Double> means, MomentOptions options) {
        double[] variances = unfilteredVariances(first);
        double[] more = added.variances();
        Arrays.setAll(variances, i -> variances[i] + more[i]);
        IntPredicate varies = varying(variances);
        DMatrixRMaj autocovariances =
                Matrices.plus(first.autocovariances(loading, options.lags()), added.autocovariances(options.lags()));
        return new Moments(
                known(means),
                Tables.withGaps(variables, variances),
                correlations(Matrices.plus(first.covariance(loading), added.covariance()), varies),
                autocorrelations(autocovariances, variances, varies),
                Map.of(),
                conditionalDecompositions(options.conditionalHorizons()));
    }

    private Map<String, Double> known(Map<String, @Nullable Double> means) {
        return Tables.named(
                variables,
                i -> means.get(variables.get(i)) != null,
                i -> Objects.requireNonNull(means.get(variables.get(i))));
    }

    /** From deviations from the steady state, with a row per variable. */
    Moments sample(DMatrixRMaj deviations, MomentOptions options) {
        Sample raw = new Sample(deviations);
        Sample sample = options.hpFilter() == null
                ? raw
                : new Sample(
                        options.oneSided()
                                ? HodrickPrescott.oneSidedCycle(deviations, options.hpFilter())
                                : HodrickPrescott.cycle(deviations, options.hpFilter()));
        DMatrixRMaj covariance = sample.covariance();
        double[] variances = IntStream.range(0, variables.size())
                .mapToDouble(i -> covariance.get(i, i))
                .toArray();
        IntPredicate varies = varying(variances);
        return new Moments(
                Tables.named(variables, i -> levels[i] + raw.mean(i)),
                Tables.withGaps(variables, variances),
                correlations(covariance, varies),
                autocorrelations(sample.autocovariances(options.lags()), variances, varies),
                Map.of(),
                Map.of());
    }

    /** The variance of the error in forecasting h periods ahead is the sum of the first h squared responses. */
    private Map<String, Map<String, Map<String, Double>>> conditionalDecompositions(List<Integer> horizons) {
        Map<Integer, DMatrixRMaj> sums = new TreeMap<>();
        horizons.forEach(horizon -> sums.put(horizon, new DMatrixRMaj(variables.size(), shocks.size())));
        int longest = horizons.stream().max(Integer::compare).orElse(0);
        for (int j = 0; j < shocks.size() && longest > 0; j++) {
            DMatrixRMaj responses = Trajectories.impulseResponse(system, Matrices.columns(loading, j), longest);
            DMatrixRMaj sum = new DMatrixRMaj(variables.size(), 1);
            for (int t = 0; t < longest; t++) {
                for (int i = 0; i < variables.size(); i++) {
                    sum.add(i, 0, responses.get(i, t) * responses.get(i, t));
                }
                DMatrixRMaj atHorizon = sums.get(t + 1);
                if (atHorizon != null) {
                    Matrices.place(sum, atHorizon, 0, j);
                }
            }
        }
        Map<String, Map<String, Map<String, Double>>> tables = new LinkedHashMap<>();
        sums.forEach((horizon, byShock) -> tables.put(
                horizon.toString(), percentages(byShock, varying(CommonOps_DDRM.sumRows(byShock, null).data))));
        return tables;
    }

    private static IntPredicate varying(double[] variances) {
        double largest = Arrays.stream(variances).filter(Double::isFinite).max().orElse(0);
        return i -> variances[i] > CONSTANT * CONSTANT * Math.max(largest, 1e-4);
    }

    private Map<String, Map<String, Double>> correlations(DMatrixRMaj covariance, IntPredicate varies) {
        return Tables.named(
                variables,
                varies,
                i -> Tables.named(
                        variables,
                        varies,
                        j -> i == j
                                ? 1
                                : covariance.get(i, j)
                                        / (Math.sqrt(covariance.get(i, i)) * Math.sqrt(covariance.get(j, j)))));
    }

    private Map<String, List<Double>> autocorrelations(
            DMatrixRMaj autocovariances, double[] variances, IntPredicate varies) {
        return Tables.named(
                variables,
                varies,
                i -> Tables.row(autocovariances, i).stream()
                        .map(value -> value / variances[i])
                        .toList());
    }

    private Map<String, Map<String, Double>> percentages(DMatrixRMaj byShock, IntPredicate varies) {
        DMatrixRMaj totals = CommonOps_DDRM.sumRows(byShock, null);
        return Tables.named(variables, varies, i -> Tables.named(shocks, j -> 100 * byShock.get(i, j) / totals.get(i)));
    }
}
