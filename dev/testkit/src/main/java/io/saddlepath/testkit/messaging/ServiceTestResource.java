package io.saddlepath.testkit.messaging;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.restassured.RestAssured;
import io.saddlepath.localstack.SigningKey;
import io.saddlepath.testkit.TestStack;
import io.saddlepath.testkit.TestStack.Server;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Surrounds a service with a real broker and a stand-in registry, fills test fields of their types, and gives every request a writer's token. */
public class ServiceTestResource implements QuarkusTestResourceLifecycleManager {
    private final Server[] servers;
    private @Nullable Running running;

    public ServiceTestResource() {
        this(Server.KAFKA);
    }

    protected ServiceTestResource(Server... servers) {
        this.servers = servers;
    }

    @Override
    public Map<String, String> start() {
        TestStack stack = TestStack.start(servers);
        RegistryStandIn registry = new RegistryStandIn();
        registry.register("ar", SampleModel.withPersistence(0.5));
        running = new Running(stack, registry, new KafkaProbe(stack.kafka()));
        Map<String, String> settings = new HashMap<>(stack.environment());
        settings.put("saddlepath.registry.url", registry.url());
        settings.put("saddlepath.access.keys", stack.key().publicKey());
        settings.put("saddlepath.topics.partitions", "2");
        settings.put("mp.messaging.connector.smallrye-kafka.auto.commit.interval.ms", "50");
        return settings;
    }

    @Override
    public void inject(TestInjector injector) {
        Running parts = Objects.requireNonNull(running);
        RestAssured.authentication = RestAssured.oauth2(parts.stack().writerToken());
        injector.injectIntoFields(parts.stack().key(), new TestInjector.MatchesType(SigningKey.class));
        injector.injectIntoFields(parts.registry(), new TestInjector.MatchesType(RegistryStandIn.class));
        injector.injectIntoFields(parts.kafka(), new TestInjector.MatchesType(KafkaProbe.class));
    }

    @Override
    public void stop() {
        if (running != null) {
            running.kafka().close();
            running.registry().close();
            running.stack().close();
        }
    }

    /** For a subclass, once this has started. */
    protected final RegistryStandIn registry() {
        return Objects.requireNonNull(running).registry();
    }

    private record Running(TestStack stack, RegistryStandIn registry, KafkaProbe kafka) {}
}
