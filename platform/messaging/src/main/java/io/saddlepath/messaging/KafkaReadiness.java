package io.saddlepath.messaging;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A worker is of no use without Kafka. The report service is, so there this only says what is wrong. */
@Readiness
@Singleton
final class KafkaReadiness implements HealthCheck {
    private final TopicSetup topics;
    private final boolean required;

    KafkaReadiness(
            TopicSetup topics,
            @ConfigProperty(name = "saddlepath.ready-needs-kafka", defaultValue = "true") boolean required) {
        this.topics = topics;
        this.required = required;
    }

    @Override
    public HealthCheckResponse call() {
        Optional<String> fault = topics.fault();
        return HealthCheckResponse.named("Kafka")
                .status(fault.isEmpty() || !required)
                .withData("usable", fault.isEmpty())
                .build();
    }
}
