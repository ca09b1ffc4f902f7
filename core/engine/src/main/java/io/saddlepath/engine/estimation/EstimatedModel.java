package io.saddlepath.engine.estimation;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.calibration.ShockCovariance;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.perturbation.DecisionRule;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * A model file as it stands at its {@code estimation} command. Immutable, and safe on any number of threads.
 *
 * <p>As in Dynare, an estimated value is set after the file's statements have run. What they computed from it does not
 * follow; {@code steady_state_model} and the model's {@code #} definitions do.
 */
public final class EstimatedModel {
    private final CompiledModel model;
    private final Statement.Estimation estimation;
    private final ModelState calibrated;
    private final List<Statement> earlier;
    private final ShockCovariance shocks;
    private final ShockCovariance errors;
    private final List<EstimatedParameter> unknowns = new ArrayList<>();
    private final int[] observed;
    private final List<String> observedNames;

    /** Throws a {@link ModFileException} if the file does not describe an estimation. */
    public static EstimatedModel of(ModelSolver solver) throws NoSolutionException {
        List<Statement> statements = solver.model().file().statements();
        Statement.Estimation estimation = commandOf(solver.model().file());
        ShockCovariance errors = new ShockCovariance(estimation.setup().observed(), Map.of(), estimation.location());
        ModelState calibrated = solver.start(Map.of());
        for (Statement statement : statements) {
            calibrated.execute(statement);
            if (statement instanceof Statement.Shocks block) {
                errors.apply(block, calibrated.workspace());
            }
        }
        return new EstimatedModel(solver, calibrated, errors, estimation, statements);
    }

    /** The model at a point of a run. The earlier statements say which options are in force, and what was computed from what. */
    public EstimatedModel(
            ModelSolver solver,
            ModelState state,
            ShockCovariance measurementErrors,
            Statement.Estimation estimation,
            List<Statement> earlier)
            throws NoSolutionException {
        model = solver.model();
        this.estimation = estimation;
        this.earlier = List.copyOf(earlier);
        if (!model.file().bounds().constraints().isEmpty()) {
            throw new ModFileException(
                    model.file().bounds().constraints().get(0).location(),
                    "a model with occbin_constraints cannot be estimated or smoothed; remove the block to use the model in which none binds");
        }
        EstimationSetup setup = estimation.setup();
        observed = setup.observed().stream().mapToInt(Symbol::index).toArray();
        observedNames = setup.observed().stream().map(Symbol::name).toList();
        shocks = state.shocks()
                .among(model.file().model().exogenous().stream()
                        .map(Declaration::symbol)
                        .toList());
        errors = measurementErrors.among(setup.observed());
        calibrated = state.branch();
        for (EstimationSetup.Line line : setup.lines()) {
            EstimationSetup.Target target = line.target();
            boolean isParameter = target.kind() == EstimationSetup.Target.Kind.PARAMETER;
            if (isParameter && solver.objectionTo(target.name()).isPresent()) {
                throw new ModFileException(
                        line.location(),
                        "steady_state_model computes '" + target.name()
                                + "', and would overwrite its estimate. Estimate the parameters that it is computed from");
            }
            double value = calibrated(target);
            unknowns.add(EstimatedParameter.of(
                    line, calibrated.workspace(), setup.useCalibration() ? value : Double.NaN, truncation()));
        }
    }

    /** The value that the file's statements have given it. */
    public double calibrated(EstimationSetup.Target target) {
        return target.kind() == EstimationSetup.Target.Kind.PARAMETER
                ? calibrated.workspace().parameters()[target.first().index()]
                : (target.isOfShocks() ? shocks : errors).calibrated(target);
    }

    /** The probability that {@code prior_trunc} cuts off each end of every prior. */
    private double truncation() {
        double probability = 0;
        for (Statement.Option option : estimation.options()) {
            if (option.name().equals("prior_trunc")) {
                probability =
                        Scanning.signedNumber(String.join("", option.values())).orElse(Double.NaN);
                if (!(probability >= 0 && probability < 0.5)) {
                    throw new ModFileException(option.location(), "prior_trunc must be a probability below 0.5");
                }
            }
        }
        return probability;
    }

    private static Statement.Estimation commandOf(ModFile file) {
        for (Statement statement : file.statements()) {
            if (statement instanceof Statement.Estimation command) {
                return command;
            }
            if (statement instanceof Statement.Unsupported obstacle) {
                throw new ModFileException(obstacle.location(), obstacle.reason());
            }
        }
        throw new ModFileException(
                file.model().location(),
                "the file has no estimation command. Add varobs, estimated_params and 'estimation(datafile=...);'");
    }

    public CompiledModel model() {
        return model;
    }

    public Statement.Estimation estimation() {
        return estimation;
    }

    public List<Statement> earlier() {
        return earlier;
    }

    /** The statements that give these values of the unknowns to whatever follows. */
    public List<Statement> adopting(double[] values) {
        List<Statement> statements = new ArrayList<>();
        Map<EstimationSetup.Target, Double> ofShocks = new HashMap<>();
        Map<EstimationSetup.Target, Double> ofErrors = new HashMap<>();
        Location at = estimation.location();
        for (int i = 0; i < values.length; i++) {
            EstimationSetup.Target target = unknowns.get(i).target();
            if (target.kind() == EstimationSetup.Target.Kind.PARAMETER) {
                statements.add(new Statement.Assignment(target.first(), new Expr.Constant(values[i]), at));
            } else {
                (target.isOfShocks() ? ofShocks : ofErrors).put(target, values[i]);
            }
        }
        statements.add(shocks.changesTo(ofShocks, at));
        statements.add(errors.changesTo(ofErrors, at));
        return statements;
    }

    /** The entries of {@code heteroskedastic_shocks} in a sample that starts after so many rows of the data. */
    public List<ShockSize> shockSizes(int skipped, int periods) {
        List<ShockSize> sizes = new ArrayList<>();
        for (EstimationSetup.Volatility entry : estimation.setup().volatilities()) {
            double size;
            try {
                size = calibrated.workspace().require(entry.size());
            } catch (NoSolutionException unknown) {
                size = Double.NaN;
            }
            if (!(size >= 0 && Double.isFinite(size))) {
                throw new ModFileException(
                        entry.location(), "a shock's size or scale must be a number that is not negative");
            }
            for (int t = Math.max(0, entry.first() - 1 - skipped); t < Math.min(periods, entry.last() - skipped); t++) {
                sizes.add(new ShockSize(t, entry.shock().index(), size, entry.isScale()));
            }
        }
        return sizes;
    }

    /** In the order of the file. */
    public List<EstimatedParameter> unknowns() {
        return Collections.unmodifiableList(unknowns);
    }

    public List<String> observedNames() {
        return observedNames;
    }

    /** Whether there are priors. Either every unknown has one or none has. */
    public boolean isBayesian() {
        return unknowns.get(0).prior() != null;
    }

    /** The model solved at the given values of the unknowns, in levels or in logs. */
    public ObservedStateSpace at(double[] values, boolean inLogs) throws NoSolutionException, NoLikelihoodException {
        ModelState session = calibrated.branch();
        Map<EstimationSetup.Target, Double> ofShocks = new HashMap<>();
        Map<EstimationSetup.Target, Double> ofErrors = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            EstimatedParameter unknown = unknowns.get(i);
            EstimationSetup.Target target = unknown.target();
            if (target.kind() == EstimationSetup.Target.Kind.PARAMETER) {
                session.execute(
                        new Statement.Assignment(target.first(), new Expr.Constant(values[i]), unknown.location()));
            } else if (target.kind() == EstimationSetup.Target.Kind.DEVIATION && values[i] < 0) {
                throw new NoLikelihoodException(target.name() + " is negative");
            } else {
                (target.isOfShocks() ? ofShocks : ofErrors).put(target, values[i]);
            }
        }
        DMatrixRMaj loading = factor(shocks.with(ofShocks), "shocks");
        DMatrixRMaj errorCovariance = errors.with(ofErrors);
        factor(errorCovariance, "measurement errors");
        double[] levels = session.steadyState().variables();
        requireKept(values, session);
        DecisionRule rule = session.rule();
        double[] slopes = new double[observed.length];
        int[] asStates = new int[observed.length];
        for (int k = 0; k < slopes.length; k++) {
            Expr trend = estimation
                    .setup()
                    .trends()
                    .get(estimation.setup().observed().get(k));
            slopes[k] = trend == null ? 0 : session.workspace().require(trend);
            asStates[k] = rule.states().indexOf(new DatedName(observedNames.get(k), 0));
        }
        StateSpace system = inLogs ? inLogs(rule.system(), levels) : rule.system();
        double[] centres = inLogs ? Arrays.stream(levels).map(StrictMath::log).toArray() : levels;
        return new ObservedStateSpace(
                system, loading, centres, observed, observedNames, asStates, errorCovariance, slopes);
    }

    /** What a steady-state file sets is known only once it has run. */
    private void requireKept(double[] values, ModelState session) {
        String function = model.file().matlab().steadyStateFile();
        for (int i = 0; function != null && i < values.length; i++) {
            EstimationSetup.Target target = unknowns.get(i).target();
            if (target.kind() == EstimationSetup.Target.Kind.PARAMETER
                    && Math.abs(session.workspace().parameters()[target.first().index()] - values[i])
                            > 1e-12 * Math.abs(values[i])) {
                throw new ModFileException(
                        unknowns.get(i).location(),
                        function + ".m computes '" + target.name()
                                + "', and would overwrite its estimate. Estimate the parameters that it is computed from");
            }
        }
    }

    private StateSpace inLogs(StateSpace system, double[] levels) throws NoLikelihoodException {
        for (int i = 0; i < levels.length; i++) {
            if (!(levels[i] > 0)) {
                throw new NoLikelihoodException("loglinear needs positive steady states, and that of "
                        + model.variableName(i) + " is " + Phrases.number(levels[i]));
            }
        }
        return system.rescaled(Arrays.stream(levels).map(level -> 1 / level).toArray());
    }

    private static DMatrixRMaj factor(DMatrixRMaj covariance, String ofWhat) throws NoLikelihoodException {
        return Cholesky.lower(covariance)
                .orElseThrow(() -> new NoLikelihoodException("the covariance matrix of the " + ofWhat
                        + " is not positive semidefinite; check their correlations"));
    }
}
