package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.Studies;
import io.saddlepath.study.command.RunSettings;
import io.saddlepath.study.estimation.InProcessEstimation;
import io.saddlepath.study.task.LocalEstimation;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Small jobs of all three kinds, by number and no two alike, each of which must end with the numbers of its run in process. */
record SampleJobs(Workplace place, String name) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STUDY = """
            {"name": "traffic", "model": "%s", "calibration": {"kappa": %s},
             "scenarios": {"hawk": {"parameters": {"phi": 3}}, "passive": {"parameters": {"phi": 0.5}}, "taylor": {}},
             "shocks": {"cost": {"e": 0.01}}, "loss": {"weights": {"infl": 1}}%s}""";
    private static final String RUN = """
            var y; varexo e; parameters rho; rho = 0.5;
            model(linear); y = rho*y(-1) + e; end;
            shocks; var e = 1; end;
            stoch_simul(order=1, irf=3, periods=150);
            fprintf('%.17g', oo_.endo_simul(1, end));
            """;
    private static final String ESTIMATED = """
            var y; varexo e; parameters rho;
            model(linear); y = rho*y(-1) + e; end;
            shocks; var e = 1; end;
            estimated_params; rho, beta_pdf, 0.5, 0.2; end;
            varobs y; estimation(sub_draws=5);
            """;
    private static final DataSet DATA = new DataSet(List.of(), Map.of("y", List.of(0.3, 1.1, 0.9, 0.4, -0.8, -0.2)));

    /** {@code name} begins that of each model, and each job's id. */
    static SampleJobs registered(Workplace place, Addresses addresses, String name) throws Exception {
        place.start(addresses.variables(), "registry", "push", "taylor/model.mod", "--name", name)
                .finish()
                .expect(0);
        RegistryClient registry = new RegistryClient(URI.create(addresses.registryUrl()), addresses.token());
        for (Map.Entry<String, String> model :
                Map.of("run", RUN, "estimated", ESTIMATED).entrySet()) {
            place.write("jobs/" + model.getKey() + ".mod", model.getValue());
            register(addresses, name + "-" + model.getKey(), model.getValue());
        }
        registry.register(name, new DataSetRegistration(DATA, null, null));
        return new SampleJobs(place, name);
    }

    static String register(Addresses addresses, String name, String text) {
        return new RegistryClient(URI.create(addresses.registryUrl()), addresses.token())
                .register(
                        name,
                        new ModelRegistration(new ModelSource("m.mod", Map.of("m.mod", text)), Map.of(), null, null))
                .reference();
    }

    static JobType<?, ?, ?> type(int number) {
        return number % 4 == 1 ? JobType.RUN : number % 4 == 3 ? JobType.ESTIMATION : JobType.STUDY;
    }

    String id(int number) {
        return name + "-" + number;
    }

    String request(int number) {
        String id = id(number);
        if (type(number) == JobType.RUN) {
            return Json.text(
                    new RunRequest(1, id, name + "-run@latest", Map.of(), null, (long) number, null, null, false));
        }
        if (type(number) == JobType.ESTIMATION) {
            return Json.text(new EstimationRequest(
                    1, id, name + "-estimated@latest", Map.of(), name + "@latest", options(number), id, null));
        }
        return study(id, number, "");
    }

    /** A study's request, with further keys. */
    String study(String id, int number, String more) {
        return "{\"schemaVersion\": 1, \"studyId\": \"" + id + "\", \"study\": "
                + STUDY.formatted(name + "@latest", 0.1 + number / 1e4, more) + "}";
    }

    /** Returns once it is accepted, after any outage. */
    static <Q extends Record & JobRequest> void submit(ReportsClient reports, JobType<Q, ?, ?> type, String request) {
        Q parsed = Json.readRequest(request.getBytes(StandardCharsets.UTF_8), type.request());
        Cluster.until(() -> reports.submit(type, parsed) != null);
    }

    static JobStatus awaitEnd(ReportsClient reports, JobType<?, ?, ?> type, String id) {
        AtomicReference<JobStatus> last = new AtomicReference<>();
        Cluster.until(() -> {
            last.set(reports.status(type, id).orElse(null));
            return last.get() != null && last.get().state() != StudyState.RUNNING;
        });
        return last.get();
    }

    void verify(int number, JsonNode result) throws IOException {
        assertThat(result.path("state").asText())
                .as("%s: %s", id(number), result.path("problem"))
                .isEqualTo("completed");
        if (type(number) == JobType.RUN) {
            JsonNode local = tree(ModFiles.run(
                    place.folder().resolve("jobs/run.mod"),
                    Map.of(),
                    new RunSettings(null, (long) number, RunSettings.MATLAB_STEPS, null, null)));
            assertThat(result.at("/report/steps")).hasSize(1).isEqualTo(local.get("steps"));
            assertThat(result.at("/report/output").asText())
                    .isNotEmpty()
                    .isEqualTo(local.get("output").asText());
        } else if (type(number) == JobType.ESTIMATION) {
            JsonNode local = tree(new LocalEstimation(
                            place.folder().resolve("jobs/estimated.mod"),
                            Map.of(),
                            options(number),
                            "d@1",
                            source -> Optional.of(new LocalEstimation.Data(source, DATA)))
                    .run(1, InProcessEstimation.Progress.SILENT));
            assertThat(result.at("/report/parameters")).hasSize(1).isEqualTo(local.get("parameters"));
            assertThat(result.path("calibration").asText()).isEqualTo(id(number) + "@1");
        } else {
            Path file = place.write("taylor/traffic.yaml", STUDY.formatted("model.mod", 0.1 + number / 1e4, ""));
            assertThat(result.at("/comparison/cells"))
                    .hasSize(3)
                    .isEqualTo(tree(Studies.compare(file)).get("cells"));
        }
    }

    static JsonNode tree(Record value) throws IOException {
        return JSON.readTree(Json.write(value));
    }

    private static Estimation options(int number) {
        return new Estimation(Map.of(), Map.of(), List.of(), 200, 2, (long) number, false);
    }
}
