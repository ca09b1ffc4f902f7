package io.saddlepath.messaging;

import io.quarkus.runtime.StartupEvent;
import io.saddlepath.rest.Chores;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Repeats commits that failed, as they do during a rebalance. The connector commits a partition again only after its next
 * message, so a quiet one would stay behind, and the search for lost tasks would wait on it for ever.
 */
@Singleton
final class MissedCommits {
    private static final Duration PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final KafkaClientService clients;
    private final FinishedTasks finished;

    MissedCommits(KafkaClientService clients, @Identifier("finished-tasks") FinishedTasks finished) {
        this.clients = clients;
        this.finished = finished;
    }

    void start(@Observes StartupEvent event, Chores chores) {
        chores.repeat("missed commits", PAUSE, PAUSE, this::repeat);
    }

    private void repeat() {
        for (String channel : clients.getConsumerChannels()) {
            clients.getConsumers(channel)
                    .forEach(consumer -> consumer.runOnPollingThread(finished::commitMissed)
                            .await()
                            .atMost(LONGEST_WAIT));
        }
    }
}
