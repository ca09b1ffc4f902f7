package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A stream of {@link SampleJobs}, over Kafka and HTTP. */
final class Traffic {
    private final Cluster cluster;
    private final SampleJobs jobs;
    private int sent;

    Traffic(Cluster cluster, Workplace place, String name) throws Exception {
        this.cluster = cluster;
        this.jobs = SampleJobs.registered(place, cluster.addresses, name);
    }

    int sent() {
        return sent;
    }

    /** Needs only the broker. */
    void overKafka(int count) throws Exception {
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (int i = 0; i < count; i++, sent++) {
            records.add(new ProducerRecord<>(SampleJobs.type(sent).requestTopic(), jobs.id(sent), jobs.request(sent)));
        }
        cluster.kafka.send(records);
    }

    /** Returns once each is accepted, after any outage. */
    void overHttp(int count) {
        for (int i = 0; i < count; i++, sent++) {
            SampleJobs.submit(cluster.reports, SampleJobs.type(sent), jobs.request(sent));
        }
    }

    /** Starts a study of many draws, which is not one of the stream. */
    String draws(int count) {
        String vary = ", \"vary\": {\"draws\": {\"count\": " + count
                + ", \"seed\": 1, \"parameters\": {\"rho\": {\"uniform\": [0, 0.9]}}}}";
        String id = jobs.name() + "-draws";
        SampleJobs.submit(cluster.reports, JobType.STUDY, jobs.study(id, 0, vary));
        return id;
    }

    JobStatus awaitEnd(int number) {
        return SampleJobs.awaitEnd(cluster.reports, SampleJobs.type(number), jobs.id(number));
    }

    /** Every job has completed, and published what it stored. A copy of a result on Kafka is allowed, but not a second result. */
    void verify() throws Exception {
        IntStream.range(0, sent).forEach(this::awaitEnd);
        cluster.awaitEmptyOutbox();
        Map<String, Set<String>> published = cluster.publishedResults();
        for (int number = 0; number < sent; number++) {
            JsonNode stored = cluster.api(SampleJobs.type(number).route() + "/" + jobs.id(number) + "/result");
            jobs.verify(number, stored);
            assertThat(published.get(jobs.id(number))).as(jobs.id(number)).hasSize(1);
            assertThat(new ObjectMapper()
                            .readTree(published.get(jobs.id(number)).iterator().next()))
                    .isEqualTo(stored);
        }
    }
}
