package io.saddlepath.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renders each overlay, and reads it into the API's types with no unknown key allowed. */
class KubernetesTest {
    private static final ObjectMapper STRICT = YAMLMapper.builder()
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                private static final long serialVersionUID = 1L;

                /** The types would otherwise keep a misspelt key as an extra. */
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private static final Map<String, Class<?>> TYPES = Map.of(
            "v1 Namespace", Namespace.class,
            "v1 ConfigMap", ConfigMap.class,
            "v1 Service", Service.class,
            "apps/v1 Deployment", Deployment.class,
            "apps/v1 StatefulSet", StatefulSet.class,
            "policy/v1 PodDisruptionBudget", PodDisruptionBudget.class,
            "networking.k8s.io/v1 NetworkPolicy", NetworkPolicy.class,
            "monitoring.coreos.com/v1 ServiceMonitor", ServiceMonitor.class,
            "keda.sh/v1alpha1 ScaledObject", ScaledObject.class);

    // KEDA has no Java types, so these name the keys that we use.
    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

    record Scaling(Named scaleTargetRef, int minReplicaCount, int maxReplicaCount, List<Trigger> triggers) {}

    record Trigger(String type, Map<String, String> metadata) {}

    record Named(String name) {}

    static List<String> overlays() throws IOException {
        try (Stream<Path> folders = Files.list(Tool.ROOT.resolve("k8s"))) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals("base"))
                    .toList();
        }
    }

    @Test
    void aMisspeltKeyIsCaught() {
        assertThatThrownBy(() -> STRICT.readValue("spec: {replicaz: 2}", Deployment.class))
                .hasMessageContaining("replicaz");
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void anOverlayIsValidRestrictedAndSetsWhatTheServicesRead(String overlay) throws Exception {
        List<Object> objects = render(overlay);
        ConfigMap shared = all(objects, ConfigMap.class).get(0);
        List<Deployment> services = all(objects, Deployment.class);

        assertThat(services)
                .extracting(service -> service.getMetadata().getName())
                .containsExactlyInAnyOrderElementsOf(Settings.PLATFORM_MODULES.keySet());
        assertThat(all(objects, PodDisruptionBudget.class)).hasSameSizeAs(services);
        assertThat(new Settings("report-service").read())
                .containsAll(shared.getData().keySet());
        all(objects, StatefulSet.class)
                .forEach(server ->
                        assertRestricted(server.getSpec().getTemplate().getSpec()));
        for (Deployment service : services) {
            assertRestricted(service.getSpec().getTemplate().getSpec());
            Container container =
                    service.getSpec().getTemplate().getSpec().getContainers().get(0);
            Settings settings = new Settings(service.getMetadata().getName());
            Set<String> set = new HashSet<>(shared.getData().keySet());
            assertThat(container.getEnvFrom().get(0).getConfigMapRef().getName())
                    .isEqualTo(shared.getMetadata().getName());
            container.getEnv().forEach(variable -> {
                assertThat(settings.read()).contains(variable.getName());
                assertThat(variable.getValue() != null)
                        .as("%s is plain only if it is no secret", variable.getName())
                        .isEqualTo(variable.getName().startsWith("SADDLEPATH_SHUTDOWN_"));
                set.add(variable.getName());
            });
            assertThat(set).containsAll(settings.required()).contains("SADDLEPATH_ACCESS_KEYS");
        }
    }

    @Test
    void eachWorkerScalesOnItsOwnUnfinishedTasks() throws Exception {
        assertThat(all(render("production"), ScaledObject.class))
                .hasSize(2)
                .allSatisfy(scaled -> assertThat(scaled.spec().triggers().get(0).metadata())
                        .containsEntry(
                                "query",
                                "max(saddlepath_tasks_unfinished{worker=\""
                                        + scaled.spec().scaleTargetRef().name().replace("-service", "") + "\"})"));
    }

    private static void assertRestricted(PodSpec pod) {
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
        assertThat(pod.getContainers()).allSatisfy(container -> {
            assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                    .isFalse();
            assertThat(container.getSecurityContext().getCapabilities().getDrop())
                    .containsExactly("ALL");
            assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
            assertThat(container.getLivenessProbe()).isNotNull();
            assertThat(container.getReadinessProbe()).isNotNull();
        });
    }

    private static List<Object> render(String overlay) throws Exception {
        String yaml = new Tool("kubectl").run(Map.of(), "kustomize", "k8s/" + overlay);
        List<Object> objects = new ArrayList<>();
        for (JsonNode object :
                STRICT.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            String type = object.path("apiVersion").asText() + " "
                    + object.path("kind").asText();
            assertThat(TYPES).containsKey(type);
            objects.add(STRICT.treeToValue(object, TYPES.get(type)));
        }
        return objects;
    }

    private static <T> List<T> all(List<Object> objects, Class<T> type) {
        return objects.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
