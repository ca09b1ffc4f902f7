package io.saddlepath.solver;

import static io.restassured.RestAssured.get;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static io.saddlepath.testkit.messaging.SampleModel.newId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.study.task.Solver;
import io.saddlepath.testkit.messaging.MessagingBehaviour;
import io.saddlepath.testkit.messaging.ServiceTestResource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** Expected numbers are the closed form of {@link SampleModel}, or the in-process solver's. */
@QuarkusTest
@QuarkusTestResource(ServiceTestResource.class)
class SolverServiceTest extends MessagingBehaviour {
    SolverServiceTest() {
        super("saddlepath-solver-service", Topics.SOLVE_REQUESTS, Topics.SOLVE_RESULTS, "taskId");
    }

    @Override
    protected String keysAbout(String model) {
        return "'model': '" + model + "'";
    }

    @Test
    void aModelIsSolvedAsInProcess() {
        String id = newId();

        byte[] request = send(id, "'model': 'ar@latest', 'parameters': {'phi': 2.5}");

        ConsumerRecord<String, byte[]> answer = kafka.first(Topics.SOLVE_RESULTS, id);
        assertThat(answer.value()).isEqualTo(Json.write(inProcess(request).result()));
        SolveResult result = Json.readRequest(answer.value(), SolveResult.class);
        assertThat(result.provenance().model()).isEqualTo("ar@1");
        assertThat(result.solution().onShocks().get(1).get(0)).isCloseTo(1 / (2.5 - 0.5), within(1e-12));
        assertThat(kafka.all(Topics.SIMULATION_REQUESTS, id)).isEmpty();
        assertThat(get("/q/metrics").asString())
                .contains(
                        "saddlepath_tasks_total{kind=\"solve\",outcome=\"solved\"",
                        "saddlepath_task_duration_seconds_bucket{kind=\"solve\"",
                        "saddlepath_cache_hits_total{cache=\"models\"",
                        "saddlepath_cache_misses_total{cache=\"registry\"");
    }

    @Test
    void anAnalysisGoesOnToTheSimulationService() {
        String id = newId();

        byte[] request = send(id, "'studyId': 's', 'model': 'ar@1', 'analysis': {'horizon': 3}");

        assertThat(result(id).studyId()).isEqualTo("s");
        assertThat(kafka.first(Topics.SIMULATION_REQUESTS, id, SimulationRequest.class))
                .isEqualTo(inProcess(request).next());
    }

    @Test
    void noUniqueSolutionAndAnUnknownModelAreResultsNotDeadLetters() {
        String indeterminate = newId();
        String unknown = newId();

        send(indeterminate, "'model': 'ar@1', 'parameters': {'phi': 0.7}, 'analysis': {}");
        send(unknown, "'model': 'ar@99'");

        assertThat(result(indeterminate).status()).isEqualTo(Status.INDETERMINATE);
        assertThat(kafka.all(Topics.SIMULATION_REQUESTS, indeterminate)).isEmpty();
        assertThat(result(unknown).status()).isEqualTo(Status.INVALID);
        assertThat(kafka.all(Topics.deadLetters(Topics.SOLVE_REQUESTS), unknown))
                .isEmpty();
    }

    @Test
    void aRepeatedRequestWithoutAnIdGetsTheSameAnswerUnderTheSameId() {
        byte[] request = json("{'schemaVersion': 1, 'model': 'ar@1', 'parameters': {'rho': 0.125}}");
        SolveResult expected = inProcess(request).result();

        kafka.send(Topics.SOLVE_REQUESTS, newId(), request);
        kafka.send(Topics.SOLVE_REQUESTS, newId(), request);

        assertThat(kafka.await(Topics.SOLVE_RESULTS, record -> expected.taskId().equals(record.key()), 2))
                .allSatisfy(record -> assertThat(record.value()).isEqualTo(Json.write(expected)));
    }

    private byte[] send(String id, String keys) {
        byte[] request = json("{'schemaVersion': 1, 'taskId': '%s', %s}", id, keys);
        kafka.send(Topics.SOLVE_REQUESTS, id, request);
        return request;
    }

    private SolveResult result(String id) {
        return kafka.first(Topics.SOLVE_RESULTS, id, SolveResult.class);
    }

    private Solver.Output inProcess(byte[] request) {
        return new Solver(registry).solve(Json.readRequest(request, SolveRequest.class));
    }
}
