package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.Vary;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves the references in a job's request to versions, and gives it its id. No model is read. */
public final class Pinning {
    /** A request that has an id and names no {@code latest}. */
    public record Pinned<Q extends JobRequest>(Q request, Provenance provenance) {
        public String id() {
            return Objects.requireNonNull(request.id());
        }
    }

    private Pinning() {}

    /** An id that derives from these contents. */
    public static String idOf(Record content) {
        return Ids.of(content, null);
    }

    public static Pinned<StudyRequest> of(StudyRequest request, Catalog catalog) {
        Study asked = withPosterior(request.study(), catalog);
        Map<String, Catalog.PinnedModel> models = StudyModels.pin(asked, catalog);
        PinnedInputs inputs = inputs(asked, models, catalog);
        Study pinned = withVersions(asked, models, inputs);
        History history = pinned.history();
        if (history != null && history.values() == null) {
            String data = PinnedInputs.inField("history.data", () -> catalog.data(history.data(), history.observe()))
                    .reference();
            pinned = pinned.withHistory(
                    new History(data, history.observe(), history.scenario(), history.from(), null, history.forecast()));
        }
        String id = request.studyId() != null ? request.studyId() : Ids.of(pinned, inputs.provenance());
        return new Pinned<>(new StudyRequest(Message.SCHEMA_VERSION, id, pinned), inputs.provenance());
    }

    public static Pinned<EstimationRequest> of(EstimationRequest asked, Catalog catalog) {
        PinnedInputs inputs = PinnedInputs.fetch(catalog, asked.model(), null);
        String data = PinnedInputs.inField("data", () -> catalog.data(asked.data(), List.of()))
                .reference();
        String model = inputs.model().reference();
        String name = VersionReference.parse(model).name();
        String calibration = Objects.requireNonNullElse(
                asked.calibration(), name.substring(0, Math.min(90, name.length())) + ".estimated");
        return named(
                asked,
                inputs,
                id -> new EstimationRequest(
                        Message.SCHEMA_VERSION,
                        id,
                        model,
                        asked.define(),
                        data,
                        asked.options(),
                        calibration,
                        asked.author()));
    }

    public static Pinned<RunRequest> of(RunRequest asked, Catalog catalog) {
        PinnedInputs inputs = PinnedInputs.fetch(catalog, asked.model(), null);
        return named(
                asked,
                inputs,
                id -> new RunRequest(
                        Message.SCHEMA_VERSION,
                        id,
                        inputs.model().reference(),
                        asked.define(),
                        asked.order(),
                        asked.seed(),
                        asked.draws(),
                        asked.matlabSteps(),
                        asked.files()));
    }

    private static <Q extends Record & JobRequest> Pinned<Q> named(
            Q asked, PinnedInputs inputs, Function<@Nullable String, Q> withId) {
        String id = asked.id();
        return new Pinned<>(
                withId.apply(id != null ? id : Ids.of(withId.apply(null), inputs.provenance())), inputs.provenance());
    }

    static PinnedInputs inputs(Study study, Map<String, Catalog.PinnedModel> models, Catalog catalog) {
        return PinnedInputs.fetch(
                catalog,
                Objects.requireNonNull(models.get(study.model())).reference(),
                study.calibration() instanceof CalibrationChoice.Named named ? named.reference() : null);
    }

    static Study withVersions(Study study, Map<String, Catalog.PinnedModel> models, PinnedInputs inputs) {
        String calibration = inputs.calibrationReference();
        Study pinned = study.withModels(
                reference -> Objects.requireNonNull(models.get(reference)).reference());
        return pinned.withInputs(
                pinned.model(), calibration == null ? study.calibration() : new CalibrationChoice.Named(calibration));
    }

    static Study withPosterior(Study study, Catalog catalog) {
        Vary vary = study.vary();
        if (vary == null || vary.posterior() == null || vary.draws() != null) {
            return study;
        }
        String reference = vary.posterior();
        Catalog.PinnedCalibration estimated =
                PinnedInputs.inField("vary.posterior", () -> catalog.calibration(reference));
        if (estimated.posterior() == null) {
            throw new InvalidInputException(
                    "vary.posterior",
                    estimated.reference() + " is a calibration without draws; name one that an estimation registered");
        }
        return study.withVary(Vary.over(estimated.reference(), estimated.posterior()));
    }
}
