package io.saddlepath.testkit.messaging;

import static io.restassured.RestAssured.get;
import static io.saddlepath.testkit.messaging.KafkaProbe.header;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static io.saddlepath.testkit.messaging.SampleModel.newId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.saddlepath.contracts.Topics;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What every messaging service does, whatever its requests are. Each service's tests extend this once. */
@SuppressWarnings("NullAway.Init") // The rig fills the fields.
public abstract class MessagingBehaviour {
    private static final String REASON = "dead-letter-reason";

    protected KafkaProbe kafka;
    protected RegistryStandIn registry;

    private final String group;
    private final String requests;
    private final String deadLetters;
    private final String answers;
    private final String idKey;

    /**
     * @param answers the topic on which a request has an effect without the help of another service
     * @param idKey the key of a request whose value that effect repeats
     */
    protected MessagingBehaviour(String group, String requests, String answers, String idKey) {
        this.group = group;
        this.requests = requests;
        this.deadLetters = Topics.deadLetters(requests);
        this.answers = answers;
        this.idKey = idKey;
    }

    /** The other keys of a good request about a model, in single-quoted JSON. */
    protected abstract String keysAbout(String model);

    @Test
    void aMalformedMessageBecomesADeadLetterAndTheNextIsServed() {
        String keys = keysAbout(SampleModel.REFERENCE);
        String key = newId();
        List<Junk> junk = List.of(
                new Junk(null, "the message is empty"),
                new Junk(new byte[0], "the message is empty"),
                new Junk(new byte[] {(byte) 0xff, 0, (byte) 0xc3, 0x28, 7}, "not valid JSON"),
                new Junk(json("{'schemaVersion': 1,"), "not valid JSON at line 1"),
                new Junk(json("[]"), "expected one JSON object"),
                new Junk(json("{%s}", keys), "schemaVersion: a value is required"),
                new Junk(json("{'new': 1, 'schemaVersion': 2}"), "schemaVersion: this release reads version 1, not 2"),
                new Junk(json("{'schemaVersion': 1, %s, 'mi\\nspelt': 1}", keys), "mi spelt: unknown key"),
                new Junk(json("{'schemaVersion': 1, %s, '%s': 1}", keys, "k".repeat(40_000)), "kkkk"),
                new Junk(
                        json("{'schemaVersion': 1, 'storedPayload': '../models'}"),
                        "storedPayload: expected a SHA-256"),
                new Junk(
                        json("{'schemaVersion': 1, 'storedPayload': '%s'}", "0".repeat(64)),
                        "storedPayload: the registry has nothing"),
                new Junk(registry.store(json("{'schemaVersion': 1,"), idKey, key), "not valid JSON"));

        List<RecordMetadata> sent =
                junk.stream().map(j -> kafka.send(requests, key, j.value)).toList();
        kafka.send(requests, key, request(key, SampleModel.REFERENCE));

        awaitAnswer(key);
        List<ConsumerRecord<String, byte[]>> letters =
                kafka.await(deadLetters, r -> key.equals(r.key()), junk.size()).stream()
                        .sorted(Comparator.comparingLong(
                                letter -> Long.parseLong(header(letter, "dead-letter-offset"))))
                        .toList();
        assertThat(letters).hasSameSizeAs(junk);
        for (int i = 0; i < junk.size(); i++) {
            ConsumerRecord<String, byte[]> letter = letters.get(i);
            assertThat(letter.value()).isEqualTo(junk.get(i).value);
            assertThat(header(letter, REASON)).startsWith(junk.get(i).reason).hasSizeLessThan(2100);
            assertThat(header(letter, "dead-letter-topic")).isEqualTo(requests);
            assertThat(header(letter, "dead-letter-partition"))
                    .isEqualTo("" + sent.get(i).partition());
        }
        get("/q/health").then().statusCode(200);
        get("/q/metrics").then().body(containsString("saddlepath_dead_letters_total{topic=\"" + requests + "\""));
    }

    @Test
    void aDeadLetterKeepsItsHeadersWhateverTheyClaim() {
        String key = newId();
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(requests, key, json("no JSON"));
        record.headers().add("content-type", json("application/cloudevents+json"));

        kafka.send(record);

        assertThat(header(kafka.first(deadLetters, key), "content-type")).isEqualTo("application/cloudevents+json");
    }

    @Test
    void junkLargerThanATopicTakesIsStillSetAside() {
        String large = newId();
        // The probe compresses, so these pass the broker's limit.
        kafka.send(requests, large, json("x".repeat(2_000_000)));
        RecordMetadata huge = kafka.send(requests, large, json("x".repeat(10_000_000)));

        assertThat(kafka.first(deadLetters, large).value()).hasSize(2_000_000);
        ConsumerRecord<String, byte[]> pointer =
                kafka.await(deadLetters, r -> r.key() == null, 1).get(0);
        assertThat(pointer.value()).isNull();
        assertThat(header(pointer, "dead-letter-offset")).isEqualTo("" + huge.offset());
    }

    @Test
    void aRegistryOutageIsWaitedOutWithTheOffsetUncommitted() {
        String id = newId();
        String model = registry.register(id, SampleModel.withPersistence(0.25));
        List<RecordMetadata> sent = new ArrayList<>();

        registry.outage(() -> {
            sent.add(kafka.send(requests, id, request(id, model)));
            registry.awaitRefusals(3);
            assertThat(kafka.isCommitted(group, sent.get(0))).isFalse();
        });

        assertThat(awaitAnswer(id)).contains(model).doesNotContain("problem");
        kafka.awaitCommitted(group, sent.get(0));
        assertThat(kafka.all(deadLetters, id)).isEmpty();
        get("/q/metrics")
                .then()
                .body(
                        containsString("saddlepath_retries_total"),
                        containsString("saddlepath_queue_wait_seconds_count"));
    }

    @Test
    void aStoredRequestIsFetchedAndServed() {
        String id = newId();

        kafka.send(requests, id, registry.store(request(id, SampleModel.REFERENCE), idKey, id));

        assertThat(awaitAnswer(id)).contains(SampleModel.REFERENCE).doesNotContain("problem");
    }

    @Test
    void theTopicsAreCreatedAsConfigured() {
        assertThat(kafka.topics()).hasSameSizeAs(Topics.all());
        kafka.topics()
                .forEach((name, topic) -> assertThat(topic.partitions())
                        .as(name)
                        .hasSize(name.endsWith(".dlq") || Topics.BROADCAST.contains(name) ? 1 : 2));
    }

    @Test
    void itServesHealthAndOpenApiAndNothingElseByAccident() {
        Waiting.until(() -> get("/q/health/ready").statusCode() == 200);
        get("/q/health/live").then().statusCode(200).body("status", equalTo("UP"));
        get("/q/openapi?format=json").then().statusCode(200).body("info.title", containsString("Saddlepath"));
        get("/no/such/route").then().statusCode(404);
        assertThat(get("/q/metrics").asString()).doesNotContain("no/such/route");
    }

    protected final byte[] request(String id, String model) {
        return json("{'schemaVersion': 1, '%s': '%s', %s}", idKey, id, keysAbout(model));
    }

    private String awaitAnswer(String id) {
        return text(kafka.await(
                        answers,
                        record -> record.value() != null && text(record).contains(id),
                        1)
                .get(0));
    }

    private static String text(ConsumerRecord<String, byte[]> record) {
        return new String(record.value(), StandardCharsets.UTF_8);
    }

    private static final class Junk {
        final byte @Nullable [] value;
        final String reason;

        Junk(byte @Nullable [] value, String reason) {
            this.value = value;
            this.reason = reason;
        }
    }
}
