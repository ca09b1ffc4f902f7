package io.saddlepath.study.estimation;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.Marginal;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.estimation.Posterior;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.SecondMoments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The tables of {@code moments_varendo} and {@code mode_check}. */
record RequestedTables(Posterior posterior, FileOptions options) {
    private static final int CHECK_POINTS = 11;

    /** The mean and the central interval, over the given solutions, of each variable's variance and of each shock's share in it. */
    List<ResultTable> moments(
            List<ObservedStateSpace> economies,
            int[] variables,
            List<String> names,
            List<String> shocks,
            double coverage) {
        List<double[]> draws = economies.stream()
                .map(economy -> {
                    SecondMoments second = new SecondMoments(economy.system().observing(variables));
                    double[] variances = second.variances(economy.loading());
                    List<double[]> parts = IntStream.range(0, shocks.size())
                            .mapToObj(j -> second.variances(Matrices.columns(economy.loading(), j)))
                            .toList();
                    return IntStream.range(0, variables.length)
                            .boxed()
                            .flatMapToDouble(i -> DoubleStream.concat(
                                    DoubleStream.of(variances[i]),
                                    parts.stream().mapToDouble(part -> 100 * part[i] / variances[i])))
                            .toArray();
                })
                .toList();
        List<String> labels = names.stream()
                .flatMap(name -> Stream.concat(
                        Stream.of("variance of " + name),
                        shocks.stream().map(shock -> "percent of " + name + " from " + shock)))
                .toList();
        return List.of(ResultTable.of(
                "moments",
                "Theoretical moments over the draws",
                "moment",
                labels,
                List.of("mean", "lower", "upper"),
                (i, j) -> {
                    double[] values =
                            draws.stream().mapToDouble(draw -> draw[i]).sorted().toArray();
                    return j == 0
                            ? StatUtils.mean(values)
                            : Marginal.quantile(values, (1 + (j == 1 ? -coverage : coverage)) / 2);
                }));
    }

    /** The log density less that at the mode, as one value at a time moves. A positive entry shows that the mode is not one. */
    List<ResultTable> modeCheck(double[] mode) {
        double reach = options.between("mode_check_neighbourhood_size", 0.5, 0, 1000);
        double[] shares = IntStream.range(0, CHECK_POINTS)
                .mapToDouble(k -> reach * (2.0 * k / (CHECK_POINTS - 1) - 1))
                .toArray();
        double height = posterior.logDensity(mode);
        return List.of(ResultTable.of(
                "mode_check",
                "Change in the log density as each value moves by a share of itself",
                "value",
                posterior.model().unknowns().stream()
                        .map(EstimatedParameter::name)
                        .toList(),
                Arrays.stream(shares)
                        .mapToObj(share -> Phrases.number(100 * share) + "%")
                        .toList(),
                (i, k) -> {
                    double[] moved = mode.clone();
                    moved[i] += shares[k] * (mode[i] == 0 ? 1 : Math.abs(mode[i]));
                    return posterior.logDensity(moved) - height;
                }));
    }
}
