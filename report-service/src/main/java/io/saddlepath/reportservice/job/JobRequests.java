package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.RecordProcessor;
import io.saddlepath.reportservice.store.Verdict;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes jobs from Kafka. */
@Singleton
public final class JobRequests {
    private final RecordProcessor inbox;
    private final JobIntake intake;
    private final JobKinds kinds;

    JobRequests(RecordProcessor inbox, JobIntake intake, JobKinds kinds) {
        this.inbox = inbox;
        this.intake = intake;
        this.kinds = kinds;
    }

    @Incoming("job-requests")
    @Blocking
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        receive(kinds.requestedOn(record.topic()), record);
    }

    private <Q extends Record & JobRequest> void receive(JobKind<Q, ?, ?> kind, ConsumerRecord<byte[], byte[]> record) {
        // With the timestamp, because offsets start again if the topic is ever made anew.
        String origin = kind.taskPrefix() + record.partition() + "/" + record.offset() + "/" + record.timestamp();
        inbox.request(record, kind.type().request(), new Delivery<>(intake, kind, origin));
    }

    private record Delivery<Q extends Record & JobRequest>(JobIntake intake, JobKind<Q, ?, ?> kind, String origin)
            implements Handler<Q> {
        @Override
        public void handle(Q request) {
            intake.receive(kind, request, origin)
                    .filter(receipt -> receipt.outcome() == JobIntake.Outcome.CONFLICT)
                    .ifPresent(receipt -> {
                        throw new InvalidInputException(kind.type().label() + "Id", receipt.conflict());
                    });
        }

        @Override
        public void giveUp(Q request, Status status, Problem problem) {
            if (status == Status.FAILED) {
                intake.refuse(kind, request, origin, Verdict.failed(problem));
            }
        }
    }
}
