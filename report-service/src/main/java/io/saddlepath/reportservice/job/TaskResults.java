package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Envelope;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.Queries;
import io.saddlepath.messaging.RecordProcessor;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.Verdict;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes the workers' results from Kafka. The topics also carry answers to other people's requests. */
@Singleton
final class TaskResults {
    private final RecordProcessor inbox;
    private final ResultCollector collector;
    private final JobKinds kinds;
    private final Database database;
    private final Queries queries;

    TaskResults(RecordProcessor inbox, ResultCollector collector, JobKinds kinds, Database database, Queries queries) {
        this.inbox = inbox;
        this.collector = collector;
        this.kinds = kinds;
        this.database = database;
        this.queries = queries;
    }

    @Incoming("solve-results")
    @Blocking
    public void receiveSolved(ConsumerRecord<byte[], byte[]> record) {
        inbox.result(
                record,
                SolveResult.class,
                this.<SolveResult>handler(collector::add, result -> kinds.owner(result.studyId(), result.taskId())));
    }

    @Incoming("simulation-results")
    @Blocking
    public void receiveSimulated(ConsumerRecord<byte[], byte[]> record) {
        inbox.result(
                record,
                SimulationResult.class,
                this.<SimulationResult>handler(
                        collector::add, result -> kinds.owner(result.studyId(), result.taskId())));
    }

    @Incoming("query-results")
    public void receiveAnswer(ConsumerRecord<byte[], byte[]> record) {
        queries.receive(record);
    }

    private <T> Handler<T> handler(Consumer<T> add, Function<T, Optional<JobKey>> owner) {
        return new Handler<>() {
            @Override
            public void handle(T result) {
                add.accept(result);
            }

            /** The job would otherwise wait for this result for ever. */
            @Override
            public void giveUp(T result, Status status, Problem problem) {
                owner.apply(result).ifPresent(key -> collector.stop(key, Verdict.failed(problem)));
            }

            @Override
            public boolean wants(Envelope envelope) {
                return kinds.owner(envelope.studyId(), envelope.taskId())
                        .flatMap(key -> database.read(tx -> tx.job(key).find()))
                        .filter(Job::runs)
                        .isPresent();
            }
        };
    }
}
