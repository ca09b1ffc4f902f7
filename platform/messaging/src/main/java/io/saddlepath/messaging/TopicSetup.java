package io.saddlepath.messaging;

import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.Topics;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Creates the topics that are missing, before any channel starts. Existing topics are left as they are. */
@Singleton
final class TopicSetup {
    /** The layout of new topics. */
    @ConfigMapping(prefix = "saddlepath.topics")
    public interface Layout {
        /** The most replicas of a service that can share a topic's work. */
        @WithDefault("4")
        int partitions();

        @WithDefault("1")
        short replication();
    }

    private final String servers;
    private final Map<String, Object> clientSettings;
    private final Layout layout;

    TopicSetup(
            @ConfigProperty(name = "SADDLEPATH_KAFKA") String servers,
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings,
            Layout layout) {
        this.servers = servers;
        this.clientSettings = clientSettings;
        this.layout = layout;
    }

    void createMissing(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event)
            throws InterruptedException {
        try (Admin admin = Admin.create(clientSettings)) {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Topics.all().stream()
                    .filter(topic -> !existing.contains(topic))
                    .map(this::define)
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                await(creation);
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(
                    "Cannot set up the topics on Kafka at " + servers + ": " + e.getMessage(), e);
        }
    }

    private NewTopic define(String topic) {
        Map<String, String> settings = new HashMap<>();
        // With acks=all a majority then holds every acknowledged message; two replicas get one, to survive a restart.
        settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString((layout.replication() + 1) / 2));
        boolean deadLetters = Topics.CONSUMED.stream().map(Topics::deadLetters).anyMatch(topic::equals);
        if (deadLetters) {
            settings.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(DeadLetters.MAX_BYTES));
        }
        return new NewTopic(topic, deadLetters ? 1 : layout.partitions(), layout.replication()).configs(settings);
    }

    private static void await(KafkaFuture<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            // Services start together, and another may be first.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }
}
