package io.saddlepath.reportservice;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.RecordProcessor;
import io.saddlepath.reportservice.StudyIntake.Receipt;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes studies from Kafka. */
@Singleton
final class StudyRequests {
    private final RecordProcessor inbox;
    private final StudyIntake intake;

    StudyRequests(RecordProcessor inbox, StudyIntake intake) {
        this.inbox = inbox;
        this.intake = intake;
    }

    @Incoming("study-requests")
    @Blocking
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        // With the timestamp, because offsets start again if the topic is ever made anew.
        String origin = record.partition() + "/" + record.offset() + "/" + record.timestamp();
        inbox.request(record, StudyRequest.class, new Delivery(intake, origin));
    }

    private record Delivery(StudyIntake intake, String origin) implements Handler<StudyRequest> {
        @Override
        public void handle(StudyRequest request) {
            Optional<Receipt> receipt;
            try {
                receipt = intake.accept(request, origin);
            } catch (InvalidInputException e) {
                receipt = intake.refuse(request, origin, StudyState.REJECTED, e.problem());
            }
            if (receipt.isPresent() && receipt.get().outcome() == StudyIntake.Outcome.CONFLICT) {
                throw new InvalidInputException("studyId", receipt.get().conflict());
            }
        }

        @Override
        public void giveUp(StudyRequest request, Status status, Problem problem) {
            if (status == Status.FAILED) {
                intake.refuse(request, origin, StudyState.FAILED, problem);
            }
        }
    }
}
