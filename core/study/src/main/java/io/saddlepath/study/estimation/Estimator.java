package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.estimation.Checkpoint;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.estimation.Round;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.Curvature;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.FreeCoordinates;
import io.saddlepath.engine.estimation.FrozenValues;
import io.saddlepath.engine.estimation.MarginalLikelihood;
import io.saddlepath.engine.estimation.Metropolis;
import io.saddlepath.engine.estimation.ModeSearch;
import io.saddlepath.engine.estimation.ModeSurvey;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.estimation.Posterior;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Carries out the steps of one estimation. Thread-safe; each step is a function of its arguments alone. */
public final class Estimator {
    public static final int DYNARE_DRAWS = 20_000;

    private static final int MOST_UNKNOWNS = 500;

    private final EstimationJob job;
    private final Provenance provenance;
    private final EstimatedModel model;
    private final FileOptions options;
    private final SampleData sample;
    private final Posterior posterior;
    private final EstimationCheck preflight;
    private final FitTables fit;
    private final Schedules schedules;

    private @Nullable AdaptiveSampling adaptive;

    /** Throws {@link ModFileException} or {@link InvalidInputException} if the file, the data or the options are wrong. */
    public Estimator(ModelSolver solver, EstimationJob job, Provenance provenance) throws NoSolutionException {
        this(EstimatedModel.of(solver), job, provenance);
    }

    public Estimator(EstimatedModel model, EstimationJob job, Provenance provenance) {
        this.job = job;
        this.provenance = provenance;
        this.model = model;
        options = new FileOptions(model);
        if (model.unknowns().size() > MOST_UNKNOWNS) {
            throw options.refusal("", "at most " + MOST_UNKNOWNS + " values can be estimated");
        }
        sample = new SampleData(job, model, options);
        posterior = new Posterior(model, sample.observations(), options.has("loglinear"));
        schedules = new Schedules(job, posterior, options);
        preflight = new EstimationCheck(posterior, sample, options);
        fit = new FitTables(posterior, sample, options);
    }

    public EstimationStep carryOut(EstimationTask task) throws NoSolutionException {
        Mode mode = task.mode();
        if (mode == null) {
            return new EstimationStep(findMode(height -> {}), null, null);
        }
        if (mode.values().size() != model.unknowns().size()) {
            throw new InvalidInputException(
                    "estimation.mode", "the model estimates " + model.unknowns().size() + " values");
        }
        return task.from() != null
                ? new EstimationStep(null, sample(mode, task.from()), null)
                : review(mode, task.segments());
    }

    /** The report, or the mode with a further round if adaptive chains have not converged. */
    public EstimationStep review(Mode mode, List<Segment> segments) throws NoSolutionException {
        Optional<Mode> next = mode.round() == null
                ? Optional.empty()
                : adaptive().next(mode, new Chains(model.unknowns(), mode.schedule(), segments));
        return new EstimationStep(next.orElse(null), null, next.isPresent() ? null : report(mode, segments));
    }

    /** Throws what {@link #findMode} would at its start, at the cost of one likelihood. */
    public void check() throws NoSolutionException {
        schedules.asked();
        preflight.check(start());
    }

    /** The mode, or the starting values if no search is asked for. {@code progress} is told of each new height. */
    public Mode findMode(DoubleConsumer progress) throws NoSolutionException {
        check();
        if (loadsChains()) {
            throw options.refusal(
                    "load_mh_file",
                    "load_mh_file goes on with the chains that an earlier estimate, in process, left in the same report folder, or with those of an estimation above it, and there are none");
        }
        double[] values = start();
        List<String> warnings = new ArrayList<>();
        FrozenValues.in(model).forEach(frozen -> warnings.add(frozen.toString()));
        Schedule schedule = schedules.asked();
        Round round = null;
        if (schedule.target() != null) {
            ModeSurvey survey = ModeSurvey.of(posterior::logDensity, model.unknowns(), values, schedule.seed());
            round = AdaptiveSampling.round(
                    survey.mixture(),
                    IntStream.range(0, schedule.chains())
                            .mapToObj(chain -> Checkpoint.start(chain, schedule))
                            .toList());
            double[] highest = survey.highest().data;
            if (options.searchesMode()
                    && IntStream.range(0, highest.length)
                            .allMatch(i -> model.unknowns().get(i).admits(highest[i]))) {
                values = highest;
            }
        }
        if (options.searchesMode() && !job.options().evaluate()) {

            ModeSearch.Mode found = ModeSearch.from(values, posterior::logDensity, model.unknowns(), progress);
            values = found.point().data;
            if (!found.converged()) {
                warnings.add(
                        "the search for the mode was still gaining when it ended; start it again from these values");
            }
        }
        warnings.addAll(preflight.unknowns(values));
        warnings.addAll(preflight.means(economy(values)));
        if (job.options().evaluate()) {
            return new Mode(Tables.list(values), List.of(), false, schedule, warnings);
        }
        Curvature curvature = savedCurvature().orElse(null);
        curvature = curvature != null ? curvature : Curvature.at(values, posterior::logDensity, model.unknowns());
        warnings.addAll(preflight.curvature(curvature, values));
        return new Mode(
                Tables.list(values),
                Tables.rows(curvature.covariance()),
                curvature.isExact(),
                schedule,
                warnings,
                round);
    }

    private synchronized AdaptiveSampling adaptive() {
        if (adaptive == null) {
            adaptive = new AdaptiveSampling(posterior, new FreeCoordinates(model.unknowns()));
        }
        return adaptive;
    }

    boolean loadsChains() {
        return options.has("load_mh_file") && !job.options().evaluate();
    }

    Mode extended(Mode earlier, List<Segment> segments) {
        return schedules.extended(earlier, segments);
    }

    private List<String> names() {
        return model.unknowns().stream().map(EstimatedParameter::name).toList();
    }

    /** The log posterior at the starting values, computed anew: the work of one draw. */
    public double logPosteriorAtStart() {
        return posterior.logDensity(start());
    }

    private double[] start() {
        Map<String, Double> given = job.options().start();
        if (given.isEmpty() && options.has("mode_file") && !loadsChains()) {
            throw options.refusal("mode_file", "the values of mode_file must come with the request, as 'start'");
        }
        given.keySet().forEach(name -> Names.indexOf(name, names(), "estimated value", "start"));
        return model.unknowns().stream()
                .mapToDouble(unknown -> given.getOrDefault(unknown.name(), unknown.start()))
                .toArray();
    }

    private Optional<Curvature> savedCurvature() {
        List<List<Double>> hessian = job.options().hessian();
        if (options.searchesMode() || hessian.size() != model.unknowns().size()) {
            return Optional.empty();
        }
        int[] order = names().stream()
                .mapToInt(List.copyOf(job.options().start().keySet())::indexOf)
                .toArray();
        return Optional.of(
                Curvature.of(Matrices.select(Tables.matrix(hessian, order.length), order, order), model.unknowns()));
    }

    /** Goes on with a chain for one segment. */
    public Segment sample(Mode mode, Checkpoint from) {
        Schedule schedule = mode.schedule();
        if (from.iteration() >= schedule.draws()
                || from.position().size()
                        != (from.iteration() == 0 ? 0 : mode.values().size())) {
            throw new InvalidInputException(
                    "estimation.from", "this checkpoint is not within a chain of this estimation");
        }
        if (mode.round() != null) {
            return adaptive().sample(mode, from);
        }
        double[] position = array(from.iteration() == 0 ? mode.values() : from.position());
        Metropolis chain = new Metropolis(
                posterior::logDensity, proposal(mode), schedule.seed(), from.chain(), position, from.scale());
        if (from.iteration() == 0) {
            chain.disperse(schedule.dispersion());
        }
        int end = Math.min(schedule.draws(), from.iteration() + schedule.segment());
        int accepted = from.accepted();
        List<List<Double>> draws = new ArrayList<>();
        for (int iteration = from.iteration(); iteration < end; iteration++) {
            boolean tuning = iteration < schedule.burnIn();
            accepted += chain.step(iteration, tuning) && !tuning ? 1 : 0;
            if (schedule.keeps(iteration)) {
                draws.add(Chains.row(chain.position(), chain.height()));
            }
        }
        return new Segment(
                new Checkpoint(
                        from.chain(),
                        end,
                        Arrays.stream(chain.position()).boxed().toList(),
                        chain.scale(),
                        accepted),
                draws);
    }

    /** A line's own scale stands in for {@code mh_jscale}, so it sets its jumps relative to the others'. */
    private DMatrixRMaj proposal(Mode mode) {
        DMatrixRMaj factor = Optional.of(
                        Tables.matrix(mode.covariance(), mode.values().size()))
                .filter(matrix -> matrix.numRows == matrix.numCols)
                .flatMap(Cholesky::lower)
                .orElseThrow(() ->
                        new InvalidInputException("estimation.mode.covariance", "this is not a covariance matrix"));
        return Matrices.rescaled(
                model.unknowns().stream()
                        .mapToDouble(unknown -> unknown.jump() > 0
                                ? unknown.jump() / mode.schedule().scale()
                                : 1)
                        .toArray(),
                factor,
                null);
    }

    /** The result, from the mode and every segment of every chain. */
    public EstimationReport report(Mode mode, List<Segment> segments) throws NoSolutionException {
        double[] values = array(mode.values());
        double logLikelihood = logLikelihood(values);
        double height = logLikelihood + posterior.logPrior(values);
        DMatrixRMaj covariance = Tables.matrix(mode.covariance(), values.length);
        Chains chains = mode.schedule().draws() == 0 ? null : new Chains(model.unknowns(), mode.schedule(), segments);
        double coverage = options.between("mh_conf_sig", 0.9, 0, 1);
        List<Estimate> each = IntStream.range(0, values.length)
                .parallel()
                .mapToObj(i -> {
                    EstimatedParameter unknown = model.unknowns().get(i);
                    return chains != null
                            ? chains.estimate(i, values[i], coverage)
                            : new Estimate(
                                    values[i],
                                    null,
                                    mode.exact() ? Math.sqrt(covariance.get(i, i)) : null,
                                    Chains.priorOf(unknown),
                                    null,
                                    null,
                                    null,
                                    null,
                                    null);
                })
                .toList();
        Map<String, Estimate> estimates = Tables.named(names(), each::get);
        List<String> warnings = new ArrayList<>(mode.warnings());
        List<String> notices = new ArrayList<>(options.notices());
        model.model().notices().forEach(notice -> notices.add(notice.toString()));
        if (chains != null) {
            warnings.addAll(chains.warnings(estimates, height));
        }
        long seed = mode.schedule().seed();
        return new EstimationReport(
                method(chains != null),
                logLikelihood,
                model.isBayesian() ? height : null,
                model.isBayesian() && mode.exact() ? orNull(MarginalLikelihood.laplace(height, covariance)) : null,
                chains == null ? null : orNull(chains.harmonicMean()),
                estimates,
                coverage,
                sample.describe(),
                chains == null ? null : mode.schedule(),
                chains == null ? List.of() : chains.describe(),
                job.options().evaluate() ? null : fit.of(values, chains, coverage),
                chains == null
                        ? null
                        : new PosteriorDraws(
                                provenance.model(),
                                provenance.modelHash(),
                                job.source(),
                                job.data().hash(),
                                seed,
                                chains.named()),
                warnings,
                notices,
                chains == null ? provenance : provenance.withSeed(seed),
                mode.round() == null ? null : AdaptiveSampling.evidence(segments));
    }

    private EstimationReport.Method method(boolean sampled) {
        if (job.options().evaluate()) {
            return EstimationReport.Method.EVALUATION;
        }
        if (sampled) {
            return EstimationReport.Method.METROPOLIS_HASTINGS;
        }
        if (!options.searchesMode()) {
            return EstimationReport.Method.EVALUATION;
        }
        return model.isBayesian() ? EstimationReport.Method.POSTERIOR_MODE : EstimationReport.Method.MAXIMUM_LIKELIHOOD;
    }

    private ObservedStateSpace economy(double[] values) throws NoSolutionException {
        try {
            return posterior.economy(values);
        } catch (NoLikelihoodException e) {
            throw options.refusal("", "at the mode, " + e.getMessage());
        }
    }

    private double logLikelihood(double[] values) throws NoSolutionException {
        try {
            return posterior.logLikelihood(values);
        } catch (NoLikelihoodException e) {
            throw options.refusal("", "at the mode, " + e.getMessage());
        }
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
