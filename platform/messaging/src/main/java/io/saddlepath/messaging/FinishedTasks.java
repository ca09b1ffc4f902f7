package io.saddlepath.messaging;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Hands a partition over without repeating its finished tasks. An offset cannot pass a task that still runs, so those that
 * finished behind it are named in the metadata of the last commit.
 */
@Singleton
@Identifier("finished-tasks")
@Typed({FinishedTasks.class, KafkaConsumerRebalanceListener.class})
public final class FinishedTasks implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(FinishedTasks.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

    /** The bits for so many offsets stay, in Base64, within the 4096 bytes that a broker allows. */
    private static final int SPAN = 20_000;

    private final Map<TopicPartition, Progress> partitions = new ConcurrentHashMap<>();

    private record Progress(NavigableSet<Long> running, NavigableSet<Long> finished, Set<Long> inherited) {
        Progress() {
            this(new ConcurrentSkipListSet<>(), new ConcurrentSkipListSet<>(), ConcurrentHashMap.newKeySet());
        }
    }

    /** Whether to move a partition's committed offset. */
    private interface Due {
        boolean test(TopicPartition partition, long from, long to);
    }

    /** Does the task, unless the partition's last owner has. */
    void once(ConsumerRecord<byte[], byte[]> record, Runnable task) {
        Progress progress =
                partitions.getOrDefault(new TopicPartition(record.topic(), record.partition()), new Progress());
        if (progress.finished().contains(record.offset())) {
            // The offsets have gone back, as when a topic is made anew, and now name other messages.
            progress.finished().tailSet(record.offset()).clear();
        }
        progress.running().add(record.offset());
        try {
            if (!progress.inherited().remove(record.offset())) {
                task.run();
            }
            progress.finished().add(record.offset());
            progress.finished().headSet(record.offset() - SPAN).clear();
        } finally {
            progress.running().remove(record.offset());
        }
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        assigned.forEach(partition -> partitions.put(partition, new Progress()));
        try {
            consumer.committed(Set.copyOf(assigned), LONGEST_WAIT).forEach((partition, commit) -> {
                if (commit != null) {
                    BitSet.valueOf(Base64.getDecoder().decode(commit.metadata())).stream()
                            .forEach(bit -> Objects.requireNonNull(partitions.get(partition))
                                    .inherited()
                                    .add(commit.offset() + bit));
                }
            });
        } catch (KafkaException | IllegalArgumentException e) {
            LOG.warnf("Finished tasks may run again: %s", e.toString());
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        long end = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (System.nanoTime() < end
                && revoked.stream()
                        .map(partitions::get)
                        .anyMatch(progress ->
                                progress != null && !progress.running().isEmpty())) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        try {
            commit(consumer, revoked, (partition, from, to) -> true);
        } catch (KafkaException e) {
            LOG.warnf("Finished tasks may run again: %s", e.toString());
        } finally {
            revoked.forEach(partitions::remove);
        }
    }

    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> lost) {
        lost.forEach(partitions::remove);
    }

    /** Commits each partition whose offset is behind its finished messages. For the consumer's own thread. */
    void commitMissed(Consumer<?, ?> consumer) {
        try {
            // Past the consumer's position, the finished offsets are those of a topic that has since been made anew.
            commit(
                    consumer,
                    consumer.assignment(),
                    (partition, from, to) -> from < to && to <= consumer.position(partition, LONGEST_WAIT));
        } catch (KafkaException e) {
            LOG.debugf("A commit waits for the next round: %s", e.toString());
        }
    }

    private void commit(Consumer<?, ?> consumer, Collection<TopicPartition> owned, Due due) {
        Map<TopicPartition, Progress> begun = new HashMap<>(partitions);
        begun.keySet().retainAll(owned);
        begun.values().removeIf(progress -> progress.finished().isEmpty());
        if (begun.isEmpty()) {
            return;
        }
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(begun.keySet(), LONGEST_WAIT);
        Map<TopicPartition, OffsetAndMetadata> commits = new HashMap<>();
        begun.forEach((partition, progress) -> {
            OffsetAndMetadata last = committed.get(partition);
            long from = last != null
                    ? last.offset()
                    : Objects.requireNonNull(consumer.beginningOffsets(Set.of(partition), LONGEST_WAIT)
                            .get(partition));
            OffsetAndMetadata next = handover(progress, from);
            if (due.test(partition, from, next.offset())) {
                commits.put(partition, next);
            }
        });
        if (!commits.isEmpty()) {
            consumer.commitSync(commits, LONGEST_WAIT);
        }
    }

    private static OffsetAndMetadata handover(Progress progress, long committed) {
        Set<Long> done = new HashSet<>(progress.finished());
        done.addAll(progress.inherited());
        long first = LongStream.iterate(committed, offset -> offset + 1)
                .dropWhile(done::contains)
                .findFirst()
                .orElseThrow();
        BitSet bits = new BitSet();
        done.stream()
                .filter(offset -> offset > first && offset < first + SPAN)
                .forEach(offset -> bits.set((int) (offset - first)));
        return new OffsetAndMetadata(first, Base64.getEncoder().encodeToString(bits.toByteArray()));
    }
}
