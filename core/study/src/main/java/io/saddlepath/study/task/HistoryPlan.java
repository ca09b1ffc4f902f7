package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.inputs.data.Period;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.sweep.HistoricalEpisode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Completes a study's {@code history}: its defaults, its pinned data, and where the episode starts. */
final class HistoryPlan {
    private HistoryPlan() {}

    /** The solvers are by scenario. */
    static Study completed(Study study, Catalog catalog, Map<String, ModelSolver> solvers) {
        History asked = study.history();
        if (asked == null) {
            return study;
        }
        List<String> scenarios = List.copyOf(solvers.keySet());
        String held = Objects.requireNonNullElse(asked.scenario(), scenarios.get(0));
        if (!scenarios.contains(held)) {
            throw new InvalidInputException(
                    "history.scenario", "must be one of the study's: " + Phrases.list(scenarios));
        }
        ModFile file = Objects.requireNonNull(solvers.get(held)).model().file();
        Location trends = file.defaults().observationTrends();
        if (trends != null) {
            throw new InvalidInputException(
                    Failure.at(
                            trends,
                            "a study of history does not follow observation_trends; take the trends out of the data, and remove the block"));
        }
        List<String> observed = asked.observe().isEmpty()
                ? file.defaults().observed().stream().map(Symbol::name).toList()
                : asked.observe().stream().distinct().toList();
        if (observed.isEmpty()) {
            throw new InvalidInputException(
                    "history", "list the variables that the data hold under 'observe', or in the model's varobs");
        }
        observed.forEach(
                name -> Names.indexOf(name, Solutions.names(file.model().endogenous()), "variable", "history.observe"));
        Catalog.PinnedData data = asked.values() != null
                ? new Catalog.PinnedData(asked.data(), asked.values())
                : PinnedInputs.inField("history.data", () -> catalog.data(asked.data(), observed));
        // Once the periods of the forecast are gaps in the data, the plan asks for no more of them.
        int ahead = Objects.requireNonNullElse(asked.forecast(), 0);
        Map<String, List<@Nullable Double>> series = new LinkedHashMap<>();
        for (String name : observed) {
            List<@Nullable Double> values = data.values().series().get(name);
            if (values == null) {
                throw new InvalidInputException(
                        "history.data",
                        data.reference() + " has no series '" + name + "'"
                                + Names.hint(name, data.values().series().keySet()));
            }
            List<@Nullable Double> extended = new ArrayList<>(values);
            extended.addAll(Collections.nCopies(ahead, null));
            series.put(name, extended);
        }
        DataSet values = new DataSet(extended(data.values().periods(), ahead), series);
        List<String> periods = HistoricalEpisode.periods(values);
        return study.withHistory(new History(
                data.reference(),
                observed,
                held,
                asked.from() == null && ahead > 0 ? periods.get(periods.size() - ahead) : from(asked.from(), periods),
                values));
    }

    private static String from(@Nullable String asked, List<String> periods) {
        String period = asked == null
                ? periods.get(0)
                : periods.contains(asked)
                        ? asked
                        : Period.parse(asked).map(Period::toString).orElse(asked);
        if (!periods.contains(period)) {
            throw new InvalidInputException(
                    "history.from",
                    "'" + period + "' is not among the data's periods, which run from " + periods.get(0) + " to "
                            + periods.get(periods.size() - 1));
        }
        return period;
    }

    private static List<String> extended(List<String> periods, int ahead) {
        if (periods.isEmpty() || ahead == 0) {
            return periods;
        }
        String last = periods.get(periods.size() - 1);
        return Stream.concat(
                        periods.stream(),
                        IntStream.rangeClosed(1, ahead)
                                .mapToObj(k -> Period.parse(last)
                                        .map(period -> period.plus(k).toString())
                                        .orElse(last + "+" + k)))
                .toList();
    }
}
