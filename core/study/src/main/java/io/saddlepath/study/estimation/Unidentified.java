package io.saddlepath.study.estimation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.Identification;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import java.util.List;
import java.util.function.IntFunction;

/** The unknowns that the observed variables do not determine, and why. */
public record Unidentified(List<String> names, List<String> reasons) {
    /** Enough lags for a single observed variable to tell its model's unknowns apart. */
    public static Unidentified at(EstimatedModel model, double[] values, boolean inLogs, boolean withMeans)
            throws NoSolutionException, NoLikelihoodException {
        List<Identification.Group> groups = Identification.at(
                model,
                values,
                inLogs,
                withMeans,
                10 + values.length / model.observedNames().size());
        IntFunction<String> name = i -> model.unknowns().get(i).name();
        return new Unidentified(
                groups.stream()
                        .flatMap(group -> group.unknowns().stream())
                        .sorted()
                        .map(name::apply)
                        .toList(),
                groups.stream()
                        .map(
                                group -> Phrases.list(group.unknowns().stream()
                                                .map(name::apply)
                                                .toList())
                                        + (group.unknowns().size() == 1
                                                ? " moves no mean or autocovariance of the observed variables"
                                                : " cannot be told apart, since a change in one can be undone by changes in the rest"))
                        .toList());
    }
}
