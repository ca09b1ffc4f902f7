package io.saddlepath.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Compose file, and the monitoring files that it mounts. Nothing here needs a container engine. */
class ComposeTest {
    @Test
    void theFileIsValidStaysOnLoopbackAndSetsWhatTheServicesRead() throws Exception {
        Map<String, String> secrets = Stream.of(
                        "SADDLEPATH_ACCESS_KEYS",
                        "SADDLEPATH_REGISTRY_TOKEN",
                        "SADDLEPATH_DB_PASSWORD",
                        "GRAFANA_PASSWORD")
                .collect(Collectors.toMap(name -> name, name -> "x"));
        JsonNode services = new YAMLMapper()
                .readTree(new Tool("docker-compose").run(secrets, "config"))
                .get("services");

        assertThat(services).allSatisfy(service -> {
            assertThat(service.has("healthcheck")).isTrue();
            service.path("ports").forEach(port -> assertThat(port.toString()).contains("127.0.0.1"));
        });
        for (String name : Settings.PLATFORM_MODULES.keySet()) {
            Settings settings = new Settings(name);
            assertThat(services.get(name).get("environment").fieldNames())
                    .toIterable()
                    .isSubsetOf(settings.read())
                    .containsAll(settings.required())
                    .contains("SADDLEPATH_ACCESS_KEYS");
        }
    }

    @Test
    void everyMountedFileExistsAndEveryImageHasTheProjectsVersion() {
        String compose = Tool.read(Path.of("docker-compose.yml"));
        String images = compose
                + Settings.PLATFORM_MODULES.keySet().stream()
                        .map(name -> Tool.read(Path.of("k8s/base/" + name + ".yaml")))
                        .collect(Collectors.joining());

        assertThat(Pattern.compile("- (\\./[^:]+):").matcher(compose).results())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Tool.ROOT.resolve(file.group(1))).exists());
        assertThat(Pattern.compile("image: saddlepath/\\S+:(\\S+)")
                        .matcher(images)
                        .results()
                        .map(image -> image.group(1)))
                .hasSize(8)
                .containsOnly(System.getProperty("saddlepath.version"));
    }

    @Test
    void theAlertRulesPassTheirTestsAndEachHasARunbookEntry() throws Exception {
        Tool promtool = new Tool("promtool");
        promtool.run(Map.of(), "check", "config", "platform/monitoring/prometheus.yml");
        promtool.run(Map.of(), "test", "rules", "platform/monitoring/alerts-test.yml");

        List<String> alerts = new YAMLMapper()
                .readTree(Tool.read(Path.of("platform/monitoring/alerts.yml")))
                .findValuesAsText("alert");
        assertThat(Tool.read(Path.of("platform/monitoring/alerts-test.yml"))).contains(alerts);
        assertThat(Tool.read(Path.of("docs/operations/monitoring.md"))).contains(alerts);
    }
}
