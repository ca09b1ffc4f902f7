package io.saddlepath.cli.remote;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.run.RunStatus;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.command.RunSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Carries out a whole model file on the services. */
public record RemoteRun(Path file, Services services, Consumer<String> progress) {
    /** Registers the file with those that it reads, and waits for the report. */
    public RunReport run(Map<String, MacroValue> define, RunSettings settings, Duration timeout) {
        ModelFolder folder = ModelFiles.forWholeRun(file, define);
        RemoteJob<RunRequest, RunStatus, RunResult> job = new RemoteJob<>(JobType.RUN, services, progress);
        String model = services.registry()
                .register(
                        RegistryNames.forRemoteRun(file),
                        new ModelRegistration(
                                folder.source(),
                                define,
                                System.getProperty("user.name"),
                                "Registered to run " + file.getFileName()))
                .reference();
        progress.accept(file + " is " + model + " in the registry");
        BiConsumer<String, byte[]> files = settings.files();
        RunResult result = job.run(
                new RunRequest(
                        Message.SCHEMA_VERSION,
                        job.id(),
                        model,
                        define,
                        settings.order(),
                        settings.seed(),
                        settings.mostDraws(),
                        settings.matlabSteps(),
                        files != null),
                timeout,
                RunStatus::progress);
        if (result.report() == null) {
            Problem problem = folder.locate(Objects.requireNonNull(result.problem()));
            throw result.state() == StudyState.REJECTED
                    ? new InvalidInputException(problem)
                    : new ServiceUnavailableException(problem.describe());
        }
        if (files != null) {
            result.files()
                    .forEach((name, content) ->
                            files.accept(name, Base64.getDecoder().decode(content)));
        }
        return ModFiles.located(result.report(), folder);
    }
}
