package io.saddlepath.reportservice;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Topics;
import io.saddlepath.testkit.messaging.SampleModel;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** The search for lost tasks waits on committed offsets, so none may stay behind. */
@QuarkusTest
class MissedCommitsTest extends ReportTestBase {
    private static final String GROUP = "saddlepath-report-service";

    @Inject
    KafkaClientService clients;

    @Test
    void aCommitThatDidNotTakeIsMadeAgainThoughNoMessageFollows() {
        List<RecordMetadata> last = List.of(
                missCommit("job-requests", Topics.RUN_REQUESTS),
                missCommit("solve-results", Topics.SOLVE_RESULTS),
                missCommit("simulation-results", Topics.SIMULATION_RESULTS));

        last.forEach(record -> kafka.awaitCommitted(GROUP, record));
    }

    /** Undoes a commit without the connector knowing, which leaves the group as a failed commit does. */
    private RecordMetadata missCommit(String channel, String topic) {
        RecordMetadata record = kafka.send(topic, SampleModel.newId(), new byte[0]);
        kafka.awaitCommitted(GROUP, record);
        clients.getConsumer(channel)
                .commit(Map.of(new TopicPartition(topic, record.partition()), new OffsetAndMetadata(record.offset())))
                .await()
                .indefinitely();
        return record;
    }
}
