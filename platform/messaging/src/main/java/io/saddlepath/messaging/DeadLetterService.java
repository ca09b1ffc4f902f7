package io.saddlepath.messaging;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Topics;
import io.saddlepath.rest.RefusalException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Lists dead letters, and puts them back on their topics. */
@Singleton
public final class DeadLetterService {
    private static final Duration LONGEST_READ = Duration.ofSeconds(30);

    private final Offsets offsets;
    private final Publisher publisher;

    DeadLetterService(Offsets offsets, Publisher publisher) {
        this.offsets = offsets;
        this.publisher = publisher;
    }

    /** Newest first. With no topic, those of all topics. */
    public DeadLetter.Page newest(@Nullable String topic, int limit) {
        List<DeadLetter> letters = new ArrayList<>();
        long total = 0;
        for (String source : topic == null ? Topics.CONSUMED : List.of(known(topic))) {
            Map<TopicPartition, Long> ends = offsets.ends(Topics.deadLetters(source));
            for (Map.Entry<TopicPartition, Long> start :
                    offsets.starts(ends.keySet()).entrySet()) {
                long end = ends.getOrDefault(start.getKey(), 0L);
                total += end - start.getValue();
                read(
                        start.getKey(),
                        Math.max(start.getValue(), end - limit),
                        end,
                        letter -> letters.add(DeadLetter.of(source, letter)));
            }
        }
        letters.sort(Comparator.comparing(DeadLetter::at)
                .thenComparing(DeadLetter::offset)
                .reversed());
        return new DeadLetter.Page(letters.stream().limit(limit).toList(), total);
    }

    /** Sends a letter to its topic as it first came. The letter stays, since a topic forgets only by age. */
    public DeadLetter replay(String topic, int partition, long offset) {
        TopicPartition place = new TopicPartition(Topics.deadLetters(known(topic)), partition);
        List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
        if (offset >= 0 && offset < offsets.ends(place.topic()).getOrDefault(place, 0L)) {
            read(place, offset, offset + 1, found::add);
        }
        if (found.isEmpty()) {
            throw RefusalException.notFound(
                    place.topic() + " has nothing at partition " + partition + ", offset " + offset);
        }
        ConsumerRecord<byte[], byte[]> letter = found.get(0);
        if (letter.headers().lastHeader(DeadLetters.OMITTED) != null) {
            throw tooLarge();
        }
        List<Header> headers = Stream.of(letter.headers().toArray())
                .filter(header -> !header.key().startsWith("dead-letter-"))
                .toList();
        try {
            publisher
                    .start(new ProducerRecord<>(topic, null, letter.key(), letter.value(), headers))
                    .await();
        } catch (RecordTooLargeException e) {
            throw tooLarge();
        } catch (BrokerUnavailableException e) {
            throw new ServiceUnavailableException("Kafka did not acknowledge the message", e);
        }
        return DeadLetter.of(topic, letter);
    }

    private void read(TopicPartition partition, long from, long to, Consumer<ConsumerRecord<byte[], byte[]>> each) {
        if (from >= to) {
            return;
        }
        Instant deadline = Instant.now().plus(LONGEST_READ);
        try (KafkaConsumer<byte[], byte[]> consumer = offsets.reader()) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            while (consumer.position(partition, LONGEST_READ) < to) {
                if (Instant.now().isAfter(deadline)) {
                    throw new ServiceUnavailableException("Kafka did not give the dead letters in time");
                }
                consumer.poll(Duration.ofMillis(200)).records(partition).stream()
                        .filter(letter -> letter.offset() < to)
                        .forEach(each);
            }
        } catch (KafkaException e) {
            throw new ServiceUnavailableException("Kafka did not give the dead letters: " + e.getMessage(), e);
        }
    }

    private static RefusalException tooLarge() {
        return RefusalException.unprocessable(
                Problem.of("the message is too large for its topic; send it again as a stored payload"));
    }

    private static String known(String topic) {
        if (!Topics.CONSUMED.contains(topic)) {
            throw new InvalidInputException("topic", "expected one of " + String.join(", ", Topics.CONSUMED));
        }
        return topic;
    }
}
