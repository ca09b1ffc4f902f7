package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.estimation.Observations;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.estimation.Smoother;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** What a model at given values says about its data. Paths have a row for each variable or shock, and a column for each period. */
public final class SmoothedSample {
    private final SampleData sample;
    private final ObservedStateSpace economy;
    private final Smoother smoother;
    private final List<String> variables;

    /** The model's own values stand for any unknowns that it has none of. */
    public static SmoothedSample of(EstimatedModel model, EstimationJob job) throws NoSolutionException {
        FileOptions options = new FileOptions(model);
        try {
            return new SmoothedSample(
                    new SampleData(job, model, options),
                    model.at(new double[0], options.has("loglinear")),
                    Solutions.names(model.model().file().model().endogenous()));
        } catch (NoLikelihoodException e) {
            throw options.refusal("", "the data cannot be smoothed: " + e.getMessage());
        }
    }

    SmoothedSample(SampleData sample, ObservedStateSpace economy, List<String> variables) throws NoLikelihoodException {
        this.sample = sample;
        this.economy = economy;
        this.variables = variables;

        smoother = smoother(sample.observations());
    }

    private Smoother smoother(Observations data) throws NoLikelihoodException {
        return Smoother.of(economy, data);
    }

    public Smoother smoother() {
        return smoother;
    }

    public List<String> periods() {
        return sample.labels(smoother.firstPeriod(), sample.observations().periods());
    }

    /** The labels of the periods after the sample. */
    public List<String> periodsAhead(int count) {
        return sample.labels(
                sample.observations().periods(), sample.observations().periods() + count);
    }

    /** Deviations with their steady states, trends and the means that prefilter removed. The first column is so many periods after the first smoothed one. */
    public DMatrixRMaj inLevels(DMatrixRMaj deviations, int offset) {
        DMatrixRMaj levels = deviations.copy();
        for (int i = 0; i < levels.numRows; i++) {
            for (int t = 0; t < levels.numCols; t++) {
                levels.add(
                        i,
                        t,
                        sample.removedMean(variables.get(i))
                                + economy.pathOfVariable(
                                        i, sample.observations().firstTime() + smoother.firstPeriod() + offset + t));
            }
        }
        return levels;
    }

    /** The part of the variables that is due to each shock, and last to the first states. */
    public List<DMatrixRMaj> contributions() {
        return contributions(smoother, 0);
    }

    private List<DMatrixRMaj> contributions(Smoother of, int from) {
        List<DMatrixRMaj> parts =
                new ArrayList<>(IntStream.range(0, economy.system().shockCount())
                        .mapToObj(shock -> of.contribution(shock, from))
                        .toList());
        parts.add(from == 0 ? of.inherited() : parts.stream().reduce(of.variables(), Matrices::minus));
        return parts;
    }

    /** The same, with each period as it looked when it was the last. The first periods are as they looked at the end of the presample. As in Dynare, the first period's shocks count as initial here. */
    public List<DMatrixRMaj> realTimeContributions(int presample) throws NoLikelihoodException {
        Observations data = sample.observations();
        List<DMatrixRMaj> pooled = contributions(smoother, 1);
        int from = Math.min(data.periods(), Math.max(presample + 1, smoother.firstPeriod() + 1));
        for (int known = from; known < data.periods(); known++) {
            List<DMatrixRMaj> vintage = contributions(smoother(data.first(known)), 1);
            int last = known - 1 - smoother.firstPeriod();
            int first = known == from ? 0 : last;
            for (int k = 0; k < pooled.size(); k++) {
                Matrices.place(
                        Matrices.columns(vintage.get(k), Matrices.range(first, last + 1)), pooled.get(k), 0, first);
            }
        }
        return pooled;
    }

    /** What {@code filtered_vars} and {@code filter_step_ahead} ask for, of the listed variables. */
    public List<ResultTable> filterTables(FileOptions options, List<String> listed) {
        return options.stepsAhead().stream()
                .map(ahead -> {
                    DMatrixRMaj expected = inLevels(smoother.filtered(ahead), ahead);
                    return ResultTable.of(
                            "filtered" + ahead,
                            ahead == 0
                                    ? "Variables as the data up to each period show them"
                                    : "Variables " + ahead + " period(s) later, as expected in each period",
                            "period",
                            periods(),
                            listed,
                            (t, j) -> expected.get(variables.indexOf(listed.get(j)), t));
                })
                .toList();
    }
}
