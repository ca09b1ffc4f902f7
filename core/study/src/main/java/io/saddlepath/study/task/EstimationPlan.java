package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.Checkpoint;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.engine.calibration.ShockMomentName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An accepted estimation. With the results so far it suffices for each next step.
 *
 * @param request with its id, and with its model and data pinned
 */
public record EstimationPlan(EstimationRequest request, EstimationJob job, String modelHash) {
    /** How the ids of an estimation's tasks start. Those of a study's are hexadecimal. */
    public static final String TASK_PREFIX = "estimate-";

    public String id() {
        return Objects.requireNonNull(request.estimationId());
    }

    /** A step as a request to a solver. Its id says which step it is, so asking again asks for the same. */
    public SolveRequest ask(EstimationTask task) {
        Checkpoint from = task.from();
        String step = task.mode() == null
                ? "mode"
                : from == null
                        ? "report"
                                + (task.mode().round() == null
                                        ? ""
                                        : "-" + task.mode().schedule().draws())
                        : from.chain() + "-" + from.iteration();
        return new SolveRequest(
                Message.SCHEMA_VERSION,
                TASK_PREFIX + Ids.of(request, null) + "-" + step,
                id(),
                request.model(),
                null,
                request.define(),
                Map.of(),
                null,
                null,
                null,
                task,
                null);
    }

    /** The estimates as a calibration: their posterior means with the draws, or else their modes. Measurement errors are left out. */
    public Optional<CalibrationRegistration> calibration(EstimationReport report) {
        PosteriorDraws posterior = report.posterior();
        String origin = request.model() + " on the data " + job.source()
                + (posterior == null ? "" : ", seed " + posterior.seed());
        String source = (posterior != null
                        ? "posterior mean"
                        : report.logPosterior() == null ? "maximum likelihood" : "posterior mode")
                + " of " + origin;
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, String> sources = new LinkedHashMap<>();
        report.parameters().forEach((name, estimate) -> {
            if (ShockMomentName.parse(name).stream()
                    .noneMatch(moment -> report.sample().observed().contains(moment.first()))) {
                values.put(name, Objects.requireNonNullElse(estimate.mean(), estimate.mode()));
                sources.put(name, source);
            }
        });
        String note = "Estimated from " + origin + "."
                + report.warnings().stream()
                        .map(warning -> " Warning: " + warning + ".")
                        .collect(Collectors.joining());
        return values.isEmpty() || report.method() == EstimationReport.Method.EVALUATION
                ? Optional.empty()
                : Optional.of(new CalibrationRegistration(
                        request.model(),
                        values,
                        sources,
                        null,
                        List.of(request.define()),
                        request.author(),
                        note.substring(0, Math.min(note.length(), RegistryLimits.MAX_NOTE_LENGTH)),
                        posterior));
    }
}
