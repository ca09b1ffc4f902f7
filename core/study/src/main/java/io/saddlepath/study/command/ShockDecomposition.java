package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.estimation.SmoothedSample;
import io.saddlepath.study.matlab.ResultFields;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** {@code shock_decomposition}: each smoothed variable as the sum of what each shock, and the first states, did to it. Its real-time form takes each period as it looked at the time, and {@code plot_shock_decomposition} shows either again. */
final class ShockDecomposition implements Command {
    @Override
    public List<String> names() {
        return List.of("shock_decomposition", "realtime_shock_decomposition", "plot_shock_decomposition");
    }

    @Override
    public OptionTable options() {
        return Observed.OPTIONS
                .carriedOut("use_shock_groups presample realtime type init_state")
                .noEffect(
                        "it chooses how Dynare draws",
                        "detail_plot interactive screen_shocks steadystate fig_name write_xls plot_init_date plot_end_date max_nrows")
                .refused(
                        "only each period's own decomposition, in levels, is made",
                        "forecast save_realtime fast_realtime vintage diff flip with_epilogue");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        if (!options.text("type").orElse("qoq").equals("qoq") || options.whole("init_state", 0, 0, 1) != 0) {
            throw options.refusal("type", "only type=qoq and init_state=0 are supported");
        }
        boolean again = command.name().startsWith("plot");
        boolean realTime = command.name().startsWith("realtime") || options.whole("realtime", 0, 0, 1) == 1;
        SmoothedSample sample = again
                ? run.observed()
                        .last()
                        .orElseThrow(
                                () -> options.refusal("", "plot_shock_decomposition needs a decomposition before it"))
                : run.observed().smooth(command);
        List<DMatrixRMaj> parts;
        try {
            parts = realTime
                    ? sample.realTimeContributions(
                            options.whole("presample", 0, 0, sample.periods().size()))
                    : sample.contributions();
        } catch (NoLikelihoodException e) {
            throw options.refusal("", "the data cannot be smoothed: " + e.getMessage());
        }
        run.setResult(realTime ? "realtime_shock_decomposition" : "shock_decomposition", () -> {
            Value array = ResultFields.decomposition(Stream.concat(
                            run.stochasticShocks().stream().map(shock -> parts.get(shock.index())),
                            Stream.of(parts.get(parts.size() - 1)))
                    .toList());
            return realTime ? StructArray.NO_FIELDS.with("pool", array) : array;
        });
        Map<String, DMatrixRMaj> causes = new LinkedHashMap<>();
        Map<Symbol, String> groups = groups(options, run, causes, parts.get(0));
        for (Symbol shock : run.stochasticShocks()) {
            causes.merge(
                    options.has("use_shock_groups") ? groups.getOrDefault(shock, "others") : shock.name(),
                    parts.get(shock.index()),
                    Matrices::plus);
        }
        if (causes.put(PathStep.INITIAL, parts.get(parts.size() - 1)) != null) {
            throw options.refusal("", "no shock or group may be named '" + PathStep.INITIAL + "' here");
        }
        run.add(step(command, run, sample, causes));
    }

    /** The group of each shock. The groups take their places among the causes, in order. */
    private static Map<Symbol, String> groups(
            Options options, RunState run, Map<String, DMatrixRMaj> causes, DMatrixRMaj shape) {
        Map<Symbol, String> groups = new HashMap<>();
        options.text("use_shock_groups")
                .map(name -> name.isEmpty() ? "default" : name)
                .ifPresent(name -> run.shockGroups(name)
                        .orElseThrow(() -> options.refusal(
                                "use_shock_groups",
                                "there is no shock_groups block named " + name + " above this line"))
                        .groups()
                        .forEach((group, members) -> {
                            causes.put(group, shape.createLike());
                            members.forEach(shock -> groups.put(shock, group));
                        }));
        return groups;
    }

    static PathStep step(
            Statement.Command command, RunState run, SmoothedSample sample, Map<String, DMatrixRMaj> causes) {
        Map<String, Map<String, List<Double>>> contributions = new LinkedHashMap<>();
        causes.forEach((cause, effect) -> run.byVariable(effect, command.variables())
                .forEach((variable, path) -> contributions
                        .computeIfAbsent(variable, first -> new LinkedHashMap<>())
                        .put(cause, path)));
        return PathStep.of(command.name(), command.location().line(), sample.periods(), Map.of(), Map.of())
                .withContributions(contributions);
    }
}
