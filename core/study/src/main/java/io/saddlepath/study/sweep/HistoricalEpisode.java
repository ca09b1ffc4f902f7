package io.saddlepath.study.sweep;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.Counterfactual;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A study's {@code history} at one calibration: the data smoothed under the regime that held. */
public final class HistoricalEpisode {
    private final Study study;
    private final History history;
    private final DataSet data;
    private final SolvedModel held;
    private final Counterfactual counterfactual;

    /** The study's history must have been planned. Throws {@link InvalidInputException} if the model cannot have made the data. */
    HistoricalEpisode(Study study, ModelSolver solver, Map<String, Double> parameters) throws NoSolutionException {
        this.study = study;
        history = Objects.requireNonNull(study.history());
        data = Fields.required("history.values", history.values());
        try {
            held = solver.solve(parameters);
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.kind(),
                    () -> "the data cannot be smoothed under " + history.scenario() + ", the regime that held: "
                            + e.getMessage());
        }
        List<Declaration> declared = solver.model().file().model().endogenous();
        List<Declaration> observed = history.observe().stream()
                .map(name ->
                        declared.get(Names.indexOf(name, Solutions.names(declared), "variable", "history.observe")))
                .toList();
        DMatrixRMaj values = new DMatrixRMaj(data.length(), observed.size());
        Arrays.setAll(
                values.data,
                at -> Objects.requireNonNullElse(
                        series(history.observe().get(at % values.numCols)).get(at / values.numCols), Double.NaN));
        try {
            counterfactual = new Counterfactual(
                    held,
                    observed,
                    values,
                    solver.covariance(observed.stream().map(Declaration::symbol).toList(), parameters),
                    from());
        } catch (NoLikelihoodException e) {
            throw new InvalidInputException("history.observe", String.valueOf(e.getMessage()));
        }
    }

    /** The labels of the data's periods, or their numbers. */
    public static List<String> periods(DataSet data) {
        return data.periods().isEmpty()
                ? IntStream.rangeClosed(1, data.length())
                        .mapToObj(Integer::toString)
                        .toList()
                : data.periods();
    }

    private int from() {
        return periods(data).indexOf(history.from());
    }

    private List<@Nullable Double> series(String name) {
        return Objects.requireNonNull(data.series().get(name));
    }

    /** A scenario's paths. A variance is the mean of their squares; the loss's is over its window, with its discounted weights. */
    Experiment under(SolvedModel regime, List<String> wanted, boolean withPaths) {
        List<String> declared =
                Solutions.names(regime.steadyState().model().file().model().endogenous());
        List<String> variables = wanted.isEmpty() ? declared : wanted;
        DMatrixRMaj paths = Matrices.scaled(
                study.scale(),
                Matrices.rows(
                        counterfactual.under(regime),
                        variables.stream().mapToInt(declared::indexOf).toArray()));
        LossHorizon horizon = study.loss() == null ? null : study.loss().horizon();
        return new Experiment(
                History.SHOCK,
                withPaths ? Tables.withGaps(variables, meanSquares(paths, null)) : Map.of(),
                withPaths ? Tables.named(variables, i -> Tables.row(paths, i)) : Map.of(),
                Tables.withGaps(variables, meanSquares(paths, horizon)));
    }

    private static double[] meanSquares(DMatrixRMaj paths, @Nullable LossHorizon horizon) {
        int periods =
                horizon == null || horizon.window() == null ? paths.numCols : Math.min(paths.numCols, horizon.window());
        double[] weights = DoubleStream.iterate(1, weight -> weight * (horizon == null ? 1 : horizon.discount()))
                .limit(periods)
                .toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, paths.numRows)
                .mapToDouble(i -> IntStream.range(0, periods)
                                .mapToDouble(t -> weights[t] * paths.get(i, t) * paths.get(i, t))
                                .sum()
                        / total)
                .toArray();
    }

    /** What a scenario does not take over from history. */
    List<String> cautions(SolvedModel regime) {
        List<String> shocks = counterfactual.unmetShocks(regime);
        List<String> states = counterfactual.unknownStates(regime);
        return Stream.of(
                        shocks.isEmpty()
                                ? ""
                                : "the model has no shock " + Phrases.list(shocks)
                                        + ", so that part of history is left out",
                        states.isEmpty()
                                ? ""
                                : "history under " + history.scenario() + " has no value of " + Phrases.list(states)
                                        + ", so the path starts with the steady state there")
                .filter(caution -> !caution.isEmpty())
                .toList();
    }

    /** The data in the units of the paths. Nothing if the regime that held has no solution, which the cells will say. */
    public static Optional<Basis.Episode> describe(
            Study study, ModelSolver solver, Map<String, Double> parameters, List<String> notices) {
        try {
            HistoricalEpisode episode = new HistoricalEpisode(study, solver, parameters);
            Map<String, List<@Nullable Double>> deviations = new LinkedHashMap<>();
            episode.history.observe().forEach(name -> deviations.put(name, episode.deviations(name, notices)));
            return Optional.of(
                    new Basis.Episode(periods(episode.data), episode.from(), deviations, episode.data.hash()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private List<@Nullable Double> deviations(String name, List<String> notices) {
        double level = held.steadyState().level(name).orElseThrow();
        List<@Nullable Double> deviations = new ArrayList<>();
        series(name).forEach(value -> deviations.add(value == null ? null : study.scale() * (value - level)));
        double[] present = series(name).stream()
                .flatMap(Stream::ofNullable)
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (present.length > 2
                && Math.abs(StatUtils.mean(present) - level) > 2 * Math.sqrt(StatUtils.variance(present))) {
            notices.add("the data on " + name + " have mean " + Phrases.number(StatUtils.mean(present))
                    + ", far from the steady state of " + Phrases.number(level)
                    + ". Check their units: the gap will otherwise count as shocks");
        }
        return deviations;
    }
}
