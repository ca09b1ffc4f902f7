package io.saddlepath.study.analysis;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.task.Announcement;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.Transition;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The effects of an announced shock, in the form that a first-order experiment has. */
public final class AnnouncedPaths {
    private AnnouncedPaths() {}

    public static Experiment experiment(
            CompiledModel model, SolvedModel solved, Announcement asked, Consumer<String> notices)
            throws NoSolutionException {
        Model syntax = model.file().model();
        List<String> declared = Solutions.names(syntax.endogenous());
        List<String> names = asked.variables().isEmpty() ? declared : asked.variables();
        if ((long) names.size() * asked.horizon() > SolutionAnalysis.MAX_NUMBERS) {
            throw new InvalidInputException(
                    "announcement.horizon",
                    "the responses would hold more than " + SolutionAnalysis.MAX_NUMBERS + " numbers");
        }
        int[] variables = names.stream()
                .mapToInt(name -> Names.indexOf(name, declared, "variable", "announcement.variables"))
                .toArray();
        Map<Integer, List<Double>> shocks = new LinkedHashMap<>();
        asked.values()
                .forEach((name, values) -> shocks.put(
                        Names.indexOf(name, Solutions.shockNames(syntax), "shock", "announcement.values." + name),
                        values));
        LossHorizon loss = asked.lossHorizon();
        int window = loss == null ? 0 : Objects.requireNonNullElse(loss.window(), 0);
        Transition path = Transition.of(model, solved, shocks, variables, Math.max(asked.horizon(), window));
        path.cautions().forEach(caution -> notices.accept("under " + asked.shock() + ", " + caution));
        double scale = asked.scale();
        Function<LossHorizon, Map<String, @Nullable Double>> sums = horizon -> Tables.withGaps(
                names,
                Arrays.stream(variables)
                        .mapToDouble(i -> scale * scale * path.sumOfSquares(i, horizon.discount(), horizon.window()))
                        .toArray());
        return new Experiment(
                asked.shock(),
                sums.apply(new LossHorizon(1.0, null)),
                Tables.named(
                        names,
                        i -> IntStream.rangeClosed(1, asked.horizon())
                                .mapToObj(period -> scale * path.deviation(variables[i], period))
                                .toList()),
                loss == null ? null : sums.apply(loss));
    }
}
