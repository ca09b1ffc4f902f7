package io.saddlepath.cli.remote;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.task.LocalEstimation;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a model file's estimation on the services. */
public final class RemoteEstimation {
    private final LocalEstimation local;
    private final Services services;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private long samplingSince;

    public RemoteEstimation(
            LocalEstimation local, Services services, Consumer<String> progress, Consumer<String> warnings) {
        this.local = local;
        this.services = services;
        this.progress = progress;
        this.warnings = warnings;
    }

    /**
     * Registers the model and the data, and waits for the report.
     *
     * @param calibration the name under which to register the estimates
     * @param timeout the longest wait for the next step to finish
     */
    public EstimationReport estimate(Map<String, MacroValue> define, @Nullable String calibration, Duration timeout) {
        RemoteJob<EstimationRequest, EstimationStatus, EstimationResult> remote =
                new RemoteJob<>(JobType.ESTIMATION, services, progress);
        RegistryClient registry = services.registry();
        String author = System.getProperty("user.name");
        String name = RegistryNames.forRemoteRun(local.file());
        String note = "Registered to estimate " + local.file().getFileName();
        String model = registered(
                local.file().toString(),
                registry.register(name, new ModelRegistration(local.source(), define, author, note)));
        EstimationJob job = local.job();
        String data = local.hasRegisteredData()
                ? job.source()
                : registered(
                        job.source(),
                        registry.register(
                                name, new DataSetRegistration(job.data(), author, note + ", from " + job.source())));
        return reportOf(remote.run(
                new EstimationRequest(
                        Message.SCHEMA_VERSION, remote.id(), model, define, data, job.options(), calibration, author),
                timeout,
                this::describe));
    }

    private String registered(String file, Registered version) {
        progress.accept(file + " is " + version.reference() + " in the registry");
        return version.reference();
    }

    private String describe(EstimationStatus status) {
        if (status.drawsTotal() == 0) {
            return status.progress();
        }
        status.warnings().forEach(warnings);
        samplingSince = samplingSince == 0 ? System.nanoTime() : samplingSince;
        int left = status.drawsTotal() - status.drawsDone();
        if (status.state() != StudyState.RUNNING || status.drawsDone() == 0 || left == 0) {
            return status.progress();
        }
        Duration spent = Duration.ofNanos(System.nanoTime() - samplingSince);
        return status.progress() + ", about "
                + spent.multipliedBy(left).dividedBy(status.drawsDone()).toSeconds() + " s left";
    }

    private EstimationReport reportOf(EstimationResult result) {
        if (result.report() == null) {
            throw local.failed(new Failure(
                    Objects.requireNonNullElse(result.status(), Status.FAILED),
                    Objects.requireNonNull(result.problem())));
        }
        if (result.calibration() != null) {
            progress.accept("The estimates are the calibration " + result.calibration() + " in the registry");
        } else {
            progress.accept("No calibration was registered: "
                    + (result.problem() == null
                            ? "no parameter was estimated"
                            : result.problem().describe()));
        }
        return result.report();
    }
}
