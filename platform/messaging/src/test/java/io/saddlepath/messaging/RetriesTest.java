package io.saddlepath.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private final Retries retries = new Retries(new SimpleMeterRegistry());

    @Test
    void eachKindOfOutageIsWaitedOut() {
        Deque<RuntimeException> outages = new ArrayDeque<>(List.of(
                new ServiceUnavailableException("the registry is out of reach"),
                new BrokerUnavailableException(new IOException("no leader")),
                new IllegalStateException(new SQLException("shutting down", "57P01"))));

        retries.throughOutages(() -> {
            if (!outages.isEmpty()) {
                throw outages.pop();
            }
        });

        assertThat(outages).isEmpty();
    }

    @Test
    void badInputAndFaultsAreNotRetried() {
        for (RuntimeException failure : List.of(
                new InvalidInputException("wrong"), new IllegalStateException(new SQLException("syntax", "42601")))) {
            assertThatThrownBy(() -> retries.throughOutages(() -> {
                        throw failure;
                    }))
                    .isSameAs(failure);
        }
    }

    @Test
    void aFailureWhileStoppingIsNeverBlamedOnTheMessage() {
        retries.stop(new ShutdownEvent());

        assertThatThrownBy(() -> retries.throughOutages(() -> {
                    throw new IllegalStateException("the pool is closed");
                }))
                .isInstanceOf(StoppingException.class);
    }
}
