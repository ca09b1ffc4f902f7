package io.saddlepath.registry;

import io.quarkus.runtime.StartupEvent;
import io.saddlepath.registry.store.PayloadTable;
import io.saddlepath.rest.Chores;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Deletes the payloads to which no message on Kafka can still refer. */
@Singleton
final class PayloadRetention {
    /** How long payloads are kept. */
    @ConfigMapping(prefix = "saddlepath.payloads")
    public interface Settings {
        /** From the last upload. It must be longer than Kafka's retention. */
        @WithDefault("30d")
        Duration retention();
    }

    private final PayloadTable payloads;
    private final Duration retention;

    PayloadRetention(PayloadTable payloads, Settings settings) {
        this.payloads = payloads;
        this.retention = settings.retention();
    }

    void start(@Observes StartupEvent event, Chores chores) {
        chores.repeat("payload retention", Duration.ofMinutes(1), Duration.ofMinutes(10), this::prune);
    }

    void prune() {
        int deleted;
        do {
            deleted = payloads.deleteOlderThan(retention);
        } while (deleted > 0);
    }
}
