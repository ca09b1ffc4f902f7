package io.saddlepath.simulation;

import static io.restassured.RestAssured.get;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static io.saddlepath.testkit.messaging.SampleModel.newId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.study.task.Simulator;
import io.saddlepath.testkit.messaging.MessagingBehaviour;
import io.saddlepath.testkit.messaging.SampleModel;
import io.saddlepath.testkit.messaging.ServiceTestResource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected numbers are those of an AR(1) process, or the in-process simulator's. */
@QuarkusTest
@QuarkusTestResource(ServiceTestResource.class)
class SimulationServiceTest extends MessagingBehaviour {
    SimulationServiceTest() {
        super("saddlepath-simulation-service", Topics.SIMULATION_REQUESTS, Topics.SIMULATION_RESULTS, "taskId");
    }

    @Override
    protected String keysAbout(String model) {
        return "'model': '" + model + "', 'analysis': {'horizon': 3}";
    }

    @Test
    void aSolutionIsAnalysedWithoutTheRegistry() {
        String id = newId();

        registry.outage(() -> {
            send(id, """
                    'solution': {'variables': ['y'], 'states': ['y'], 'shocks': ['e'], 'steadyState': [0],
                        'transition': [[0.5]], 'impact': [[1]], 'onStates': [[0.5]], 'onShocks': [[1]],
                        'shockCovariance': [[1]]},
                    'analysis': {'shocks': {'fall': {'e': -2}}, 'horizon': 3}""");
            kafka.first(Topics.SIMULATION_RESULTS, id);
        });

        Experiment fall = result(id).experiments().get(0);
        assertThat(fall.irfs().get("y")).containsExactly(-2.0, -1.0, -0.5);
        assertThat(fall.variance().get("y")).isCloseTo(4 / (1 - 0.25), within(1e-12));
        assertThat(get("/q/metrics").asString())
                .contains("saddlepath_tasks_total{kind=\"simulation\",outcome=\"solved\"");
    }

    @Test
    void momentsAndSeededPathsAreThoseOfTheInProcessRun() {
        String id = newId();

        SimulationRequest request =
                send(id, "'model': 'ar@1', 'analysis': {'moments': {}, 'paths': {'periods': 50, 'seed': 7}}");

        assertThat(result(id)).isEqualTo(new Simulator(registry).simulate(request));
        assertThat(result(id).paths().get("p")).hasSize(50);
        assertThat(result(id).provenance().seed()).isEqualTo(7);
    }

    @Test
    void aLargeResultGoesThroughTheRegistryEvenIfThatIsDownAtFirst() {
        String id = newId();
        send(id + "-warm", keysAbout(SampleModel.REFERENCE));
        result(id + "-warm");
        String keys = "'studyId': 's', 'model': 'ar@1', 'analysis': {'paths': {'periods': 50000, 'seed': 1}}";
        List<SimulationRequest> sent = new ArrayList<>();

        registry.outage(() -> {
            sent.add(send(id, keys));
            registry.awaitRefusals(2);
        });

        byte[] expected = Json.write(new Simulator(registry).simulate(sent.get(0)));
        byte[] standIn = kafka.first(Topics.SIMULATION_RESULTS, id).value();
        assertThat(standIn)
                .isEqualTo(json(
                        "{'schemaVersion':1,'studyId':'s','taskId':'%s','storedPayload':'%s'}",
                        id, ContentHash.of(expected)));
        assertThat(registry.fetch(standIn)).isEqualTo(expected);
    }

    @Test
    void aResultThatCannotBeStoredStillEndsItsTask() {
        String id = newId();

        registry.refusingUploads(() -> {
            send(id, "'model': 'ar@1', 'analysis': {'paths': {'periods': 50000, 'seed': 2}}");
            kafka.first(Topics.deadLetters(Topics.SIMULATION_REQUESTS), id);
        });

        assertThat(result(id).status()).isEqualTo(Status.INVALID);
        assertThat(result(id).problem().message()).contains("too large");
    }

    @Test
    void anUnknownVariableIsAResultWithAReason() {
        String id = newId();

        send(id, "'model': 'ar@1', 'analysis': {'variables': ['gdp']}");

        assertThat(result(id).status()).isEqualTo(Status.INVALID);
        assertThat(result(id).problem().message()).contains("gdp");
    }

    private SimulationRequest send(String id, String keys) {
        SimulationRequest request =
                Json.readRequest(json("{'schemaVersion': 1, 'taskId': '%s', %s}", id, keys), SimulationRequest.class);
        kafka.send(Topics.SIMULATION_REQUESTS, id, request);
        return request;
    }

    private SimulationResult result(String id) {
        return kafka.first(Topics.SIMULATION_RESULTS, id, SimulationResult.class);
    }
}
