package io.saddlepath.cli.remote;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.Topics;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Puts one study request on Kafka. */
final class StudyProducer {
    private StudyProducer() {}

    /** Returns once the broker has the message. */
    static void send(String servers, String studyId, byte[] request) {
        Properties settings = new Properties();
        settings.setProperty(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, servers);
        settings.setProperty(ProducerConfig.ACKS_CONFIG, "all");
        // A repeat is harmless, as the study has an id; and a new broker takes seconds to hand out producer ids.
        settings.setProperty(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "false");
        settings.setProperty(ProducerConfig.ENABLE_METRICS_PUSH_CONFIG, "false");
        settings.setProperty(ProducerConfig.LINGER_MS_CONFIG, "0");
        settings.setProperty(ProducerConfig.MAX_BLOCK_MS_CONFIG, "10000");
        settings.setProperty(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, "15000");
        settings.setProperty(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, "20000");
        try (Producer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(Topics.STUDY_REQUESTS, studyId, request))
                    .get();
        } catch (ExecutionException | KafkaException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new ServiceUnavailableException(
                    "Kafka at " + servers
                            + (cause instanceof TimeoutException
                                    ? " is out of reach, or has no topic " + Topics.STUDY_REQUESTS
                                    : " did not take the study: " + cause.getMessage()),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceUnavailableException("interrupted while sending the study to Kafka at " + servers, e);
        }
    }
}
