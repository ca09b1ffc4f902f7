package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.Observations;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.inputs.data.Period;
import io.saddlepath.study.solution.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The part of a data set that an estimation uses, as it enters the likelihood. */
final class SampleData {
    private final EstimationJob job;
    private final List<String> names;
    private final int offset;
    private final Observations observations;
    /** What {@code prefilter} took out of each series. */
    private final double[] removedMeans;

    SampleData(EstimationJob job, EstimatedModel model, FileOptions options) {
        this.job = job;
        names = model.observedNames();
        int length = job.data().length();
        offset = options.whole("first_obs", 1, 1, length) - 1;
        int periods = options.whole("nobs", length - offset, 1, length - offset);
        job.options()
                .transforms()
                .keySet()
                .forEach(name -> Names.indexOf(name, names, "observed variable", "transforms"));
        removedMeans = new double[names.size()];
        DMatrixRMaj values = new DMatrixRMaj(periods, names.size());
        for (int k = 0; k < names.size(); k++) {
            double[] series = series(names.get(k), periods, options);
            double mean = options.demeans()
                    ? StatUtils.mean(Transforms.present(series).toArray())
                    : 0;
            removedMeans[k] = mean;
            Matrices.place(
                    Matrices.column(
                            Arrays.stream(series).map(value -> value - mean).toArray()),
                    values,
                    0,
                    k);
        }
        // Dynare counts a trend's time from the top of the file, and demeans it with the data.
        double firstTime = options.demeans() ? -(periods - 1) / 2.0 : offset + 1;
        observations = new Observations(
                values,
                firstTime,
                options.whole("presample", 0, 0, periods - 1),
                options.hasDiffusePrior(),
                options.isExactlyDiffuse(),
                options.has("heteroskedastic_filter") ? model.shockSizes(offset, periods) : List.of());
    }

    private double[] series(String name, int periods, FileOptions options) {
        List<@Nullable Double> saved = job.data().series().get(name);
        if (saved == null) {
            throw new InvalidInputException(job.source() + " has no series '" + name + "', which varobs lists"
                    + Names.hint(name, job.data().series().keySet()));
        }
        double[] whole = saved.stream()
                .mapToDouble(value -> value == null ? Double.NaN : value)
                .toArray();
        double[] transformed = Transforms.apply(
                name, whole, job.options().transforms().getOrDefault(name, List.of()), t -> label(t - offset));
        List<String> steps = new ArrayList<>();
        if (options.has("loglinear") && !options.has("logdata")) {
            steps.add("log");
        }

        double[] values =
                Transforms.apply(name, Arrays.copyOfRange(transformed, offset, offset + periods), steps, this::label);
        if (Transforms.present(values).findAny().isEmpty()) {
            throw new InvalidInputException(job.source() + " has no value of " + name + " from period " + label(0)
                    + " to " + label(periods - 1));
        }
        return values;
    }

    Observations observations() {
        return observations;
    }

    /** An observed variable, NaN in its gaps. */
    double[] values(int series) {
        return Matrices.columns(observations.values(), series).data;
    }

    /** The same before {@code prefilter}. */
    double[] withMean(int series) {
        return Arrays.stream(values(series))
                .map(value -> value + removedMeans[series])
                .toArray();
    }

    /** What {@code prefilter} took out of a variable: nothing, unless it is observed. */
    double removedMean(String variable) {
        return names.contains(variable) ? removedMeans[names.indexOf(variable)] : 0;
    }

    /** The values less the model's trend. */
    double[] detrended(int series, ObservedStateSpace economy) {
        double[] values = values(series);
        Arrays.setAll(values, t -> values[t] - economy.slopes()[series] * (observations.firstTime() + t));
        return values;
    }

    /** The name of a period, counted from the sample's first. It may lie after the data. */
    String label(int period) {
        List<String> labels = job.data().periods();
        int row = offset + period;
        if (row < labels.size()) {
            return labels.get(row);
        }
        return labels.isEmpty()
                ? Integer.toString(row + 1)
                : Period.parse(labels.get(labels.size() - 1))
                        .map(last -> last.plus(row - labels.size() + 1).toString())
                        .orElse(Integer.toString(row + 1));
    }

    List<String> labels(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::label).toList();
    }

    EstimationReport.Sample describe() {
        int gaps = (int)
                Arrays.stream(observations.values().data).filter(Double::isNaN).count();
        return new EstimationReport.Sample(
                job.source(),
                job.data().hash(),
                job.options().transforms(),
                names,
                label(0),
                label(observations.periods() - 1),
                observations.periods(),
                observations.presample(),
                gaps);
    }
}
