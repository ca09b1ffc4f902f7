package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.contracts.Topics;
import io.saddlepath.systemtests.Workplace.Running;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A remote estimation whose step is lost with its solver, and then a study over its posterior. */
final class EstimationTrial {
    private EstimationTrial() {}

    static void run(Cluster cluster, Workplace place) throws Exception {
        place.write("ar.mod", """
                var y; varexo e; parameters rho gain; rho = 0.5; gain = 1;
                model(linear); y = rho*y(-1) + gain*e; end;
                shocks; var e = 1; end;
                estimated_params; rho, beta_pdf, 0.5, 0.2; end;
                varobs y; estimation(datafile='ar.csv', mh_replic=100000, sub_draws=5);
                """);
        StringBuilder data = new StringBuilder("y\n");
        new Random(1).doubles(200, -2, 2).forEach(value -> data.append(value).append('\n'));
        place.write("ar.csv", data.toString());
        JsonNode local = place.run("estimate", "ar.mod", "--json").expect(0).json();

        Running remote = place.start(Map.of(), "estimate", "ar.mod", "--remote", "--json", "--save-as", "ar");
        Cluster.until(() -> Files.readString(remote.err()).contains("draws done")
                || !remote.process().isAlive());
        double resent = cluster.metric("saddlepath_tasks_resent_total");
        cluster.whilePaused("solver-service", () -> {
            cluster.awaitEmptyOutbox();
            cluster.kafka.deleteRecords(Topics.SOLVE_REQUESTS);
            cluster.kill("solver-service");
        });

        JsonNode found = remote.finish().expect(0).json();
        assertThat(cluster.metric("saddlepath_tasks_resent_total")).isGreaterThan(resent);
        for (String key : List.of("parameters", "harmonicMean", "fit")) {
            assertThat(found.get(key)).as(key).isNotNull().isEqualTo(local.get(key));
        }
        assertThat(place.run("registry", "list", "local.ar").expect(0).out()).containsPattern("data set.*\nlocal.ar@1");

        place.write("ar.yaml", """
                model: local.ar@1
                scenarios: {calm: {parameters: {gain: 0.5}}, wild: {}}
                shocks: {hit: {e: 1}}
                loss: {weights: {y: 1}}
                vary: {posterior: ar@1}
                """);
        assertThat(place.run("compare", "ar.yaml", "--remote", "--json")
                        .expect(0)
                        .json()
                        .at("/robustness/0/best")
                        .asDouble())
                .isEqualTo(1);
    }
}
