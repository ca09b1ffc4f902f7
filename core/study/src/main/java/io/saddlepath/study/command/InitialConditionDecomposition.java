package io.saddlepath.study.command;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.SmoothedSample;
import io.saddlepath.study.matlab.ResultFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** {@code initial_condition_decomposition}: what the value of each state in the first period does to the smoothed variables later on. */
final class InitialConditionDecomposition implements Command {
    @Override
    public List<String> names() {
        return List.of("initial_condition_decomposition");
    }

    @Override
    public OptionTable options() {
        return Observed.OPTIONS.noEffect(
                "it chooses how Dynare draws",
                "detail_plot interactive screen_shocks steadystate fig_name write_xls plot_init_date plot_end_date max_nrows");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        SmoothedSample sample = run.observed().smooth(command);
        List<DatedName> states = run.session().solve().rule().states();
        Map<String, DMatrixRMaj> causes = new LinkedHashMap<>();
        DMatrixRMaj all = sample.smoother().variables();
        List<Declaration> declared = run.model().file().model().endogenous();
        for (Declaration variable : declared) {
            DMatrixRMaj own = all.createLike();
            own.set(variable.symbol().index(), 0, all.get(variable.symbol().index(), 0));
            causes.put(variable.name(), own);
        }
        for (int j = 0; j < states.size(); j++) {
            causes.merge(states.get(j).toString(), sample.smoother().fromFirstState(j), Matrices::plus);
        }
        Function<Stream<DMatrixRMaj>, DMatrixRMaj> rest = known -> known.reduce(all, Matrices::minus);
        List<DMatrixRMaj> parts = declared.stream()
                .map(variable -> Objects.requireNonNull(causes.get(variable.name())))
                .toList();
        run.setResult(
                "initval_decomposition",
                () -> ResultFields.decomposition(Stream.concat(parts.stream(), Stream.of(rest.apply(parts.stream())))
                        .toList()));
        causes.put("later shocks", rest.apply(causes.values().stream()));
        run.add(ShockDecomposition.step(command, run, sample, causes));
    }
}
