package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Forecast;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.SmoothedSample;
import io.saddlepath.study.matlab.ResultFields;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** {@code conditional_forecast}: a forecast in which chosen shocks keep some variables on the paths of {@code conditional_forecast_paths}. With estimates it starts from the end of the sample. */
final class ConditionalForecast implements Command {
    @Override
    public List<String> names() {
        return List.of("conditional_forecast");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("parameter_set controlled_varexo periods conf_sig")
                .noEffect("the bands here are exact, not simulated", "replic")
                .noEffect("it chooses what Dynare draws", "nograph graph nodisplay graph_format");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        int periods = options.whole("periods", 40, 1, Analysis.MAX_HORIZON);
        SmoothedSample sample =
                options.text("parameter_set").orElse("calibration").equals("calibration")
                        ? null
                        : run.observed().smooth(command);
        if (run.simulationOptions().isInLogs()) {
            throw options.refusal(
                    "", "conditional_forecast is not supported with loglinear; define the logs as variables");
        }
        SolvedModel solved = run.solve();
        StateSpace system = solved.rule().system();
        DMatrixRMaj start = sample == null
                ? run.startingStates(solved, false)
                : sample.smoother().statesBefore(sample.periods().size());
        DMatrixRMaj rest = new DMatrixRMaj(system.variableCount(), periods);
        Arrays.setAll(rest.data, at -> sample == null ? solved.steadyState().valueOf(at / periods) : 0);
        DMatrixRMaj base =
                sample == null ? rest : sample.inLevels(rest, sample.periods().size());
        DMatrixRMaj loading = Cholesky.lower(solved.shockCovariance()).orElseThrow();
        Forecast forecast = Forecast.of(system, loading, start, periods, control(options, run, base))
                .orElseThrow(
                        () -> options.refusal(
                                "controlled_varexo",
                                "these shocks cannot move the controlled variables independently within the period; choose others"));
        Forecast free = Forecast.of(system, loading, start, periods, Forecast.Control.NONE)
                .orElseThrow();
        double coverage = options.number("conf_sig", 0.8, 0.001, 0.999999);
        List<String> labels = sample == null ? PathStep.numbered(periods) : sample.periodsAhead(periods);
        PathStep step = UnconditionalForecast.banded(
                command, run, labels, Matrices.plus(base, forecast.mean()), forecast.deviation(), coverage);
        Map<String, List<Double>> shocks = run.byShock(forecast.shocks());
        shocks.keySet().retainAll(options.names("controlled_varexo"));
        run.add(new PathStep(
                step.command(),
                step.line(),
                labels,
                step.paths(),
                shocks,
                step.bands(),
                Map.of(),
                Map.of(),
                List.of(),
                Map.of()));
        // In Dynare these paths begin with the period before the forecast.
        DMatrixRMaj before = sample == null
                ? run.startingLevels(solved)
                : Matrices.columns(
                        sample.inLevels(sample.smoother().variables(), 0),
                        sample.periods().size() - 1);
        Function<Forecast, Value> means = of -> StructArray.NO_FIELDS.with(
                "Mean",
                ResultFields.columns(
                        run.byVariable(Matrices.sideBySide(before, Matrices.plus(base, of.mean())), List.of())));
        run.setResult(
                "conditional_forecast",
                () -> StructArray.NO_FIELDS
                        .with("cond", means.apply(forecast))
                        .with("uncond", means.apply(free))
                        .with(
                                "controlled_exo_variables",
                                StructArray.NO_FIELDS.with("Mean", ResultFields.columns(shocks))));
    }

    private static Forecast.Control control(Options options, RunState run, DMatrixRMaj base)
            throws NoSolutionException {
        List<Statement.ShockPath> paths = run.conditions();
        List<Integer> variables =
                paths.stream().map(path -> path.shock().index()).distinct().toList();
        List<String> all = Solutions.names(run.model().file().model().exogenous());
        List<Integer> shocks = options.names("controlled_varexo").stream()
                .distinct()
                .map(name -> Names.indexOf(name, all, "shock", "controlled_varexo"))
                .toList();
        if (variables.isEmpty() || variables.size() != shocks.size()) {
            throw options.refusal(
                    "controlled_varexo",
                    "conditional_forecast_paths controls " + variables.size()
                            + " variable(s), and controlled_varexo lists " + shocks.size()
                            + " shock(s); give one for each");
        }
        DMatrixRMaj targets = new DMatrixRMaj(variables.size(), base.numCols);
        targets.fill(Double.NaN);
        for (Statement.ShockPath path : paths) {
            if (path.first() < 1 || path.last() > base.numCols) {
                throw new ModFileException(
                        path.location(),
                        "the forecast has periods 1 to " + base.numCols + ", and this path reaches beyond them");
            }
            for (int t = path.first(); t <= path.last(); t++) {
                targets.set(
                        variables.indexOf(path.shock().index()),
                        t - 1,
                        run.session().valueOf(path.valueIn(t))
                                - base.get(path.shock().index(), t - 1));
            }
        }
        return new Forecast.Control(variables, shocks, targets);
    }
}
