package io.saddlepath.reportservice;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Topics;
import io.saddlepath.testkit.messaging.KafkaProbe;
import io.saddlepath.testkit.messaging.MessagingBehaviour;
import io.saddlepath.testkit.messaging.SampleModel;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportMessagingTest extends MessagingBehaviour {
    ReportMessagingTest() {
        super(ReportRig.GROUP, Topics.STUDY_REQUESTS, Topics.SOLVE_REQUESTS, "studyId");
    }

    @Override
    protected String keysAbout(String model) {
        return "'study': {" + Trial.study("'model': '" + model + "'", 2) + "}";
    }

    @Test
    void aMalformedResultBecomesADeadLetter() {
        for (String topic : List.of(Topics.SOLVE_RESULTS, Topics.SIMULATION_RESULTS)) {
            String key = SampleModel.newId();

            kafka.send(topic, key, SampleModel.json("{'schemaVersion': 1, 'taskId': 't', 'status': 'done'}"));

            ConsumerRecord<String, byte[]> letter = kafka.first(Topics.deadLetters(topic), key);
            assertThat(KafkaProbe.header(letter, "dead-letter-reason")).isEqualTo("status: expected a valid status");
        }
    }
}
