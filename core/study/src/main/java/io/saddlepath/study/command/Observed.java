package io.saddlepath.study.command;

import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.Smoother;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.ChainLog;
import io.saddlepath.study.estimation.FileOptions;
import io.saddlepath.study.estimation.SmoothedSample;
import io.saddlepath.study.matlab.ResultFields;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the commands that read data share. As in Dynare, the options that choose the data stay in force. */
final class Observed {
    static final String DATA_OPTIONS = "datafile xls_sheet xls_range first_obs nobs prefilter loglinear logdata";

    static final OptionTable OPTIONS = OptionTable.NONE
            .carriedOut(DATA_OPTIONS + " parameter_set diffuse_filter heteroskedastic_filter")
            .noEffect(
                    "it chooses Dynare's graphs or algorithms",
                    "nograph graph nodisplay graph_format colormap tex noprint kalman_algo diffuse_kalman_tol smoother_redux");

    private final RunState run;
    private final ChainLog chains = new ChainLog();

    private final Map<String, Statement.Option> inForce = new LinkedHashMap<>();
    private final Map<String, List<Statement>> parameterSets = new HashMap<>();
    private @Nullable EstimationSetup setup;
    private @Nullable SmoothedSample last;

    private boolean inLogs;

    Observed(RunState run) {
        this.run = run;
    }

    void declare(EstimationSetup declared) {
        setup = declared;
    }

    /** The model with the unknowns of {@code estimated_params}, and the options in force with the command's own. */
    EstimatedModel forEstimation(Statement.Command command) throws NoSolutionException {
        command.options().forEach(option -> inForce.put(option.name(), option));
        return model(command, Objects.requireNonNull(setup), List.copyOf(inForce.values()));
    }

    /** The model with its unknowns. */
    EstimatedModel forIdentification(Statement.Command command) throws NoSolutionException {
        if (setup == null || setup.lines().isEmpty()) {
            throw new ModFileException(
                    command.location(), command.name() + " needs varobs and estimated_params above it");
        }
        return model(command, setup, List.of());
    }

    private EstimatedModel model(Statement.Command command, EstimationSetup declared, List<Statement.Option> options)
            throws NoSolutionException {
        return new EstimatedModel(
                run.solver(),
                run.session(),
                run.measurementErrors(),
                new Statement.Estimation(declared, options, command.variables(), command.location()),
                run.earlier());
    }

    /** Keeps the statements that bring in the values which {@code parameter_set} can name. */
    void offer(String parameterSet, List<Statement> statements) {
        parameterSets.put(parameterSet, statements);
    }

    /** Those of the last estimation. */
    ChainLog chains() {
        return chains;
    }

    boolean hasData() {
        return inForce.containsKey("datafile");
    }

    /** Brings in the command's {@code parameter_set}, which then stays, as in Dynare. Without one the present values hold. */
    void chooseValues(Statement.Command command) throws NoSolutionException {
        Options options = new Options(command);
        String name = options.text("parameter_set").orElse("calibration");
        if (!name.equals("calibration") && !parameterSets.containsKey(name)) {
            throw options.refusal(
                    "parameter_set",
                    "no estimation before this line has given the " + name + "; parameter_set can be "
                            + String.join(
                                    ", ",
                                    Stream.concat(
                                                    Stream.of("calibration"),
                                                    parameterSets.keySet().stream()
                                                            .sorted())
                                            .toList()));
        }
        for (Statement statement : parameterSets.getOrDefault(name, List.of())) {
            run.change(statement);
        }
    }

    /** The model at the present values, with nothing to estimate. */
    EstimatedModel calibrated(Statement.Command command) throws NoSolutionException {
        if (setup == null) {
            throw new ModFileException(command.location(), command.name() + " needs varobs above it");
        }
        List<String> lasting = List.of((DATA_OPTIONS
                        + " lik_init diffuse_filter heteroskedastic_filter kalman_algo filtered_vars filter_step_ahead")
                .split(" "));
        command.options().stream()
                .filter(option -> lasting.contains(option.name()))
                .forEach(option -> inForce.put(option.name(), option));
        return model(
                command,
                new EstimationSetup(setup.observed(), List.of(), setup.trends(), false, setup.volatilities()),
                inForce.values().stream()
                        .filter(option -> lasting.contains(option.name()))
                        .toList());
    }

    /** Smooths the data at the command's values. */
    SmoothedSample smooth(Statement.Command command) throws NoSolutionException {
        chooseValues(command);
        EstimatedModel model = calibrated(command);
        FileOptions options = new FileOptions(model);
        SmoothedSample sample =
                SmoothedSample.of(model, run.files().job(model, options, Estimation.AS_WRITTEN, run::note));
        last = sample;
        inLogs = options.has("loglinear");
        Smoother smoother = sample.smoother();
        run.setResult(
                "SmoothedVariables",
                () -> ResultFields.columns(run.byVariable(sample.inLevels(smoother.variables(), 0), List.of())));
        run.setResult("SmoothedShocks", () -> ResultFields.columns(run.byShock(smoother.shocks())));
        run.setResult(
                "UpdatedVariables",
                () -> ResultFields.columns(run.byVariable(sample.inLevels(smoother.filtered(0), 0), List.of())));
        run.setResult(
                "FilteredVariables",
                () -> ResultFields.columns(run.byVariable(sample.inLevels(smoother.filtered(1), 1), List.of())));
        if (smoother.firstPeriod() > 0) {
            run.note("with lik_init=2 the smoothed paths start in the sample's second period");
        }
        return sample;
    }

    Optional<SmoothedSample> last() {
        return Optional.ofNullable(last);
    }

    /** Whether the last sample is in logs. */
    boolean isInLogs() {
        return inLogs;
    }
}
