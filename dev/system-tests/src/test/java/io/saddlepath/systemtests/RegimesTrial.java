package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** The tutorial's studies give the same cells on the services, with every model and data set pinned. */
final class RegimesTrial {
    private RegimesTrial() {}

    static void run(Workplace place) throws Exception {
        place.run("init", "tutorial", "own").expect(0);
        assertThat(place.run("run", "own/float.mod", "--remote", "--json")
                        .expect(0)
                        .json()
                        .get("steps"))
                .isNotEmpty()
                .isEqualTo(place.run("run", "own/float.mod", "--json")
                        .expect(0)
                        .json()
                        .get("steps"));
        for (String words : List.of(
                "own/float.mod own/peg.mod --loss cpi=1",
                "own/rules.yaml",
                "own/across-models.yaml",
                "own/history.yaml")) {
            JsonNode local =
                    place.run(("compare --json " + words).split(" ")).expect(0).json();
            JsonNode remote = place.run(("compare --json --remote " + words).split(" "))
                    .expect(0)
                    .json();
            assertThat(remote.get("cells")).as(words).isEqualTo(local.get("cells"));
            assertThat(remote.path("acrossModels")).isEqualTo(local.path("acrossModels"));
            assertThat(remote.get("study").findValuesAsText("model"))
                    .allMatch(reference -> reference.matches(".*@\\d+"));
            assertThat(remote.at("/study/history/data").asText("none@1")).matches(".*@\\d+");
        }
    }
}
