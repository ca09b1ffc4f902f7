package io.saddlepath.cli.remote;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.study.LocalStudy;
import io.saddlepath.study.calibration.CalibrationFile;
import io.saddlepath.study.task.Planner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a study file on the services. */
public final class RemoteStudy {
    /** Kafka takes about a megabyte; a larger request goes to the report service directly. */
    private static final int LARGEST_MESSAGE = 900_000;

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
        // An id of its own, so that what we read is this run's outcome and never an earlier one's.
        String studyId = "cli-" + UUID.randomUUID();
        ReportsClient reports = services.reports();

        // Nothing is sent unless there is someone to tell us the result.
        reports.status(studyId);

        StudyRequest request = new StudyRequest(Message.SCHEMA_VERSION, studyId, withRegisteredFiles());
        byte[] message = Json.write(request);
        if (message.length > LARGEST_MESSAGE || !services.hasKafka()) {
            reports.submit(request);
        } else {
            StudyProducer.send(services.kafka(), studyId, message);
        }
        StudyWatch watch = new StudyWatch(() -> reports.status(studyId), timeout, progress, StudyWatch.Timer.SYSTEM);
        OnSignal.cancelling("study " + studyId, () -> reports.cancel(studyId), progress, () -> watch.awaitEnd(studyId));
        return local.comparisonOf(reports.result(studyId));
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
        List<Map<String, MacroValue>> defines = study.scenarios().values().stream()
                .map(Scenario::define)
                .distinct()
                .toList();
        String model = local.localModel()
                .map(source -> register(
                        study.model(),
                        name -> registry.register(name, new ModelRegistration(source, defines.get(0), author, note))))
                .orElseGet(() -> local.model(study.model()).reference());
        CalibrationChoice calibration = study.calibration();
        CalibrationFile values = local.localCalibration().orElse(null);
        if (calibration instanceof CalibrationChoice.Named named && values != null) {
            CalibrationRegistration registration = new CalibrationRegistration(
                    model,
                    values.numbers(),
                    values.sources(),
                    null,
                    defines,
                    author,
                    Objects.requireNonNullElse(values.note(), note));
            calibration = new CalibrationChoice.Named(
                    register(named.reference(), name -> registry.register(name, registration)));
        }
        return study.withInputs(model, calibration);
    }

    private String register(String path, Function<String, Registered> registration) {
        String reference = registration
                .apply(RegistryNames.forRemoteRun(UserFiles.beside(file, path).orElse(file)))
                .reference();
        progress.accept(path + " is " + reference + " in the registry");
        return reference;
    }
}
