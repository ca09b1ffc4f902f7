package io.saddlepath.cli.remote;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.study.LocalStudy;
import io.saddlepath.study.calibration.CalibrationFile;
import io.saddlepath.study.task.ModelVariant;
import io.saddlepath.study.task.Planner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a study file on the services. */
public final class RemoteStudy {
    private final Path file;
    private final LocalStudy local;
    private final Services services;
    private final Consumer<String> progress;

    public RemoteStudy(Path file, LocalStudy local, Services services, Consumer<String> progress) {
        this.file = file;
        this.local = local;
        this.services = services;
        this.progress = progress;
    }

    /** {@code timeout} is the longest wait for the next task to finish. */
    public Comparison compare(Duration timeout) {
        check();
        RemoteJob<StudyRequest, StudyStatus, StudyResult> job = new RemoteJob<>(JobType.STUDY, services, progress);
        StudyRequest request = new StudyRequest(Message.SCHEMA_VERSION, job.id(), withRegisteredFiles());
        return local.comparisonOf(job.run(request, timeout, StudyStatus::progress));
    }

    /** A wrong study is refused here as it is in process, and leaves nothing in the registry. */
    private void check() {
        try {
            new Planner(local).plan(new StudyRequest(Message.SCHEMA_VERSION, null, local.study()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(local.locate(e.problem()));
        }
    }

    private Study withRegisteredFiles() {
        Study study = local.study();
        RegistryClient registry = services.registry();
        String author = System.getProperty("user.name");
        String note = "Registered to run the study " + study.name();

        Map<String, String> registered = new HashMap<>();
        Study pinned = study.withModels(reference -> registered.computeIfAbsent(
                reference,
                path -> local.localModel(path)
                        .map(source -> register(
                                path,
                                name -> registry.register(
                                        name,
                                        new ModelRegistration(
                                                source,
                                                definesOf(path).stream()
                                                        .findFirst()
                                                        .orElse(Map.of()),
                                                author,
                                                note))))
                        .orElseGet(() -> local.model(path).reference())));
        History history = study.history();
        DataSet data = local.localData().orElse(null);
        if (history != null && data != null) {
            String reference = register(
                    history.data(), name -> registry.register(name, new DataSetRegistration(data, author, note)));
            pinned = pinned.withHistory(new History(
                    reference, history.observe(), history.scenario(), history.from(), null, history.forecast()));
        }
        String model = pinned.model();
        CalibrationChoice calibration = study.calibration();
        CalibrationFile values = local.localCalibration().orElse(null);
        // A registered calibration belongs to one model, and these values may be for several or for new parameters.
        if (values != null
                && (!study.models().isEmpty()
                        || study.scenarios().values().stream()
                                .anyMatch(scenario -> scenario.model() != null
                                        || !scenario.replace().isEmpty()))) {
            calibration = new CalibrationChoice.Values(values.numbers());
        } else if (calibration instanceof CalibrationChoice.Named named && values != null) {
            CalibrationRegistration registration = new CalibrationRegistration(
                    model,
                    values.numbers(),
                    values.sources(),
                    null,
                    definesOf(study.model()),
                    author,
                    Objects.requireNonNullElse(values.note(), note));
            calibration = new CalibrationChoice.Named(
                    register(named.reference(), name -> registry.register(name, registration)));
        }
        return pinned.withInputs(model, calibration);
    }

    private List<Map<String, MacroValue>> definesOf(String model) {
        return ModelVariant.all(local.study()).values().stream()
                .flatMap(variants -> variants.values().stream())
                .filter(variant -> variant.model().equals(model))
                .map(ModelVariant::define)
                .distinct()
                .toList();
    }

    private String register(String path, Function<String, Registered> registration) {
        String reference = registration
                .apply(RegistryNames.forRemoteRun(UserFiles.beside(file, path).orElse(file)))
                .reference();
        progress.accept(path + " is " + reference + " in the registry");
        return reference;
    }
}
