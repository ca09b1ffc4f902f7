package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.FileOptions;
import io.saddlepath.study.estimation.SmoothedSample;
import java.util.List;
import java.util.Map;

/** {@code calib_smoother}: the paths of the variables and shocks that best explain the data. */
final class CalibSmoother implements Command {
    @Override
    public List<String> names() {
        return List.of("calib_smoother");
    }

    @Override
    public OptionTable options() {
        return Observed.OPTIONS
                .carriedOut("filtered_vars filter_step_ahead")
                .noted(
                        "its output is not produced",
                        "filter_covariance filter_decomposition smoothed_state_uncertainty");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        SmoothedSample sample = run.observed().smooth(command);
        Map<String, List<Double>> paths =
                run.byVariable(sample.inLevels(sample.smoother().variables(), 0), command.variables());
        run.add(PathStep.of(
                        command.name(),
                        command.location().line(),
                        sample.periods(),
                        paths,
                        run.byShock(sample.smoother().shocks()))
                .withTables(sample.filterTables(
                        new FileOptions(run.observed().calibrated(command)), List.copyOf(paths.keySet()))));
    }
}
