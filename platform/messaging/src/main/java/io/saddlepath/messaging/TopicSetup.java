package io.saddlepath.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.Topics;
import io.saddlepath.rest.Chores;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the topics in being, also when the broker is replaced: it creates the missing ones, and adds partitions to one that has
 * too few, as when a producer has made the broker create it.
 */
@Singleton
public final class TopicSetup {
    /** The layout of new topics. */
    @ConfigMapping(prefix = "saddlepath.topics")
    public interface Layout {
        /** The most replicas of a service that can share a topic's work. */
        @WithDefault("4")
        int partitions();

        @WithDefault("1")
        short replication();
    }

    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final Duration PAUSE = Duration.ofSeconds(3);
    private static final int TIMEOUT_MILLIS = 8000;

    private final String servers;
    private final Map<String, Object> clientSettings;
    private final Layout layout;
    private final Set<String> cannotGrow = new HashSet<>();
    private @Nullable Admin admin;
    private volatile @Nullable String fault = "Kafka has not been asked yet";

    TopicSetup(
            @ConfigProperty(name = "SADDLEPATH_KAFKA") String servers,
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings,
            Layout layout,
            MeterRegistry meters) {
        this.servers = servers;
        this.clientSettings = new HashMap<>(clientSettings);
        this.clientSettings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        this.clientSettings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        this.layout = layout;
        Gauge.builder("saddlepath.kafka.ready", () -> fault().isEmpty() ? 1 : 0)
                .description("Whether Kafka answers, and has all the topics")
                .register(meters);
    }

    /** Why Kafka could not be used a moment ago, if it could not. */
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event, Chores chores) {
        check();
        chores.repeat("topics", PAUSE, PAUSE, this::check);
    }

    @PreDestroy
    void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
            admin = null;
        }
    }

    private void check() {
        String before = fault;
        try {
            admin = admin == null ? Admin.create(clientSettings) : admin;
            mend(admin);
            fault = null;
        } catch (ExecutionException | KafkaException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            fault = "Kafka at " + servers
                    + (cause instanceof TimeoutException
                            ? " is out of reach"
                            : " cannot be used: " + cause.getMessage());
            // The next broker may be another cluster.
            close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!Objects.equals(before, fault)) {
            LOG.log(
                    fault == null ? Logger.Level.INFO : Logger.Level.WARN,
                    Objects.requireNonNullElse(fault, "Kafka has all the topics"));
        }
    }

    private void mend(Admin broker) throws InterruptedException, ExecutionException {
        Set<String> existing = broker.listTopics().names().get();
        List<NewTopic> missing = Topics.all().stream()
                .filter(topic -> !existing.contains(topic))
                .map(this::define)
                .toList();
        for (KafkaFuture<Void> creation : broker.createTopics(missing).values().values()) {
            await(creation);
        }
        for (TopicDescription topic : broker.describeTopics(
                        Topics.all().stream().filter(existing::contains).toList())
                .allTopicNames()
                .get()
                .values()) {
            int wanted = define(topic.name()).numPartitions();
            if (topic.partitions().size() < wanted && !cannotGrow.contains(topic.name())) {
                grow(broker, topic.name(), wanted);
            }
        }
    }

    private void grow(Admin broker, String topic, int partitions) throws InterruptedException, ExecutionException {
        try {
            await(broker.createPartitions(Map.of(topic, NewPartitions.increaseTo(partitions)))
                    .all());
            LOG.infof("%s now has %d partitions", topic, partitions);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof AuthorizationException)) {
                throw e;
            }
            cannotGrow.add(topic);
            LOG.warnf("%s has fewer than %d partitions, and this principal may not add any", topic, partitions);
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
        if (topic.equals(Topics.QUERY_REQUESTS) || topic.equals(Topics.QUERY_RESULTS)) {
            settings.put(
                    TopicConfig.RETENTION_MS_CONFIG,
                    Long.toString(Duration.ofHours(1).toMillis()));
        }
        return new NewTopic(
                        topic,
                        deadLetters || Topics.BROADCAST.contains(topic) ? 1 : layout.partitions(),
                        layout.replication())
                .configs(settings);
    }

    private static void await(KafkaFuture<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            // Services start together, and another may be first.
            if (!(e.getCause() instanceof TopicExistsException || e.getCause() instanceof InvalidPartitionsException)) {
                throw e;
            }
        }
    }
}
