package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.simulation.Forecast;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.matlab.ResultFields;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** {@code forecast}: from the history, or else the steady state, with the paths of {@code varexo_det} known in advance. */
final class UnconditionalForecast implements Command {
    @Override
    public List<String> names() {
        return List.of("forecast");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("periods conf_sig")
                .noEffect("it chooses what Dynare draws", "nograph graph nodisplay graph_format");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        int periods = options.whole("periods", 5, 1, Analysis.MAX_HORIZON);
        SolvedModel solved = run.solve();
        if (!run.model().linear()) {
            run.note(command.location() + ": this forecast is of first order");
        }
        double[] levels = solved.steadyState().variables();
        boolean inLogs = run.simulationOptions().isInLogs();
        Forecast forecast = Forecast.of(
                        solved.rule().system(),
                        Cholesky.lower(solved.shockCovariance()).orElseThrow(),
                        run.startingStates(solved, inLogs),
                        periods,
                        Forecast.Control.NONE)
                .orElseThrow();
        DMatrixRMaj mean = Matrices.plus(
                forecast.mean(),
                Matrices.columns(
                        solved.responseToAnnounced(announced(command, run, solved, periods)),
                        Matrices.range(0, periods)));
        double[] units =
                Arrays.stream(levels).map(level -> inLogs ? 1 / level : 1).toArray();
        DMatrixRMaj paths = Matrices.rescaled(units, mean, null);
        Arrays.setAll(
                paths.data,
                at -> paths.get(at) + (inLogs ? StrictMath.log(levels[at / periods]) : levels[at / periods]));
        if (!Double.isFinite(Matrices.largest(paths))) {
            throw options.refusal("", "loglinear needs positive steady states and starting values");
        }
        double coverage = options.number("conf_sig", 0.9, 0.001, 0.999999);
        PathStep step = banded(
                command,
                run,
                PathStep.numbered(periods),
                paths,
                Matrices.rescaled(units, forecast.deviation(), null),
                coverage);
        PathStep.Bands bands = Objects.requireNonNull(step.bands());
        run.setResult(
                "forecast",
                () -> StructArray.NO_FIELDS
                        .with("Mean", ResultFields.columns(step.paths()))
                        .with("HPDinf", ResultFields.columns(bands.lower()))
                        .with("HPDsup", ResultFields.columns(bands.upper())));
        run.add(step);
    }

    private static DMatrixRMaj announced(Statement.Command command, RunState run, SolvedModel solved, int periods)
            throws NoSolutionException {
        List<Statement.ShockPath> paths = run.shockPaths().stream()
                .filter(path -> run.model().file().model().deterministic().contains(path.shock()))
                .toList();
        DMatrixRMaj shocks = new DMatrixRMaj(
                solved.rule().system().shockCount(),
                Math.min(
                        Analysis.MAX_HORIZON,
                        Math.max(
                                periods,
                                paths.stream()
                                        .mapToInt(Statement.ShockPath::last)
                                        .max()
                                        .orElse(0))));
        for (Statement.ShockPath path : paths) {
            if (run.model().dynamic().partials().stream()
                    .map(EquationSet.Partial::input)
                    .anyMatch(input -> input.kind() == Input.Kind.EXOGENOUS
                            && input.index() == path.shock().index()
                            && input.lead() > 0)) {
                throw new ModFileException(
                        command.location(),
                        "'" + path.shock().name()
                                + "' has a lead; define a variable that equals it, and give that the lead");
            }
            double level = solved.steadyState().level(path.shock().name()).orElseThrow();
            for (int t = Math.max(1, path.first()); t <= Math.min(path.last(), shocks.numCols); t++) {
                double value = run.session().valueOf(path.valueIn(t));
                shocks.set(
                        path.shock().index(),
                        t - 1,
                        (path.multiplies()
                                        ? value
                                                * (level
                                                        + shocks.get(
                                                                path.shock().index(), t - 1))
                                        : value)
                                - level);
            }
        }
        return shocks;
    }

    static PathStep banded(
            Statement.Command command,
            RunState run,
            List<String> periods,
            DMatrixRMaj mean,
            DMatrixRMaj deviation,
            double coverage) {
        DMatrixRMaj width =
                Matrices.scaled(new NormalDistribution().inverseCumulativeProbability((1 + coverage) / 2), deviation);
        return PathStep.of(
                        command.name(),
                        command.location().line(),
                        periods,
                        run.byVariable(mean, command.variables()),
                        Map.of())
                .withBands(new PathStep.Bands(
                        coverage,
                        run.byVariable(Matrices.minus(mean, width), command.variables()),
                        run.byVariable(Matrices.plus(mean, width), command.variables())));
    }
}
