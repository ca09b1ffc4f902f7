package io.saddlepath.reportservice;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Envelope;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.RecordProcessor;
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
    private final EstimationService estimations;
    private final Handler<SolveResult> solveResults;
    private final Handler<SimulationResult> simulationResults;

    TaskResults(RecordProcessor inbox, ResultCollector gathering, EstimationService estimations) {
        this.inbox = inbox;
        this.estimations = estimations;
        this.solveResults = new Gatherer<SolveResult>(gathering, gathering::add, r -> Optional.ofNullable(r.studyId()));
        this.simulationResults =
                new Gatherer<SimulationResult>(gathering, gathering::add, r -> Optional.ofNullable(r.studyId()));
    }

    @Incoming("solve-results")
    @Blocking
    public void receiveSolved(ConsumerRecord<byte[], byte[]> record) {
        inbox.result(record, SolveResult.class, EstimationService.owns(record.key()) ? estimations : solveResults);
    }

    @Incoming("simulation-results")
    @Blocking
    public void receiveSimulated(ConsumerRecord<byte[], byte[]> record) {
        inbox.result(record, SimulationResult.class, simulationResults);
    }

    private record Gatherer<T>(ResultCollector gathering, Consumer<T> add, Function<T, Optional<String>> studyId)
            implements Handler<T> {
        @Override
        public void handle(T result) {
            add.accept(result);
        }

        /** The study would otherwise wait for this result for ever. */
        @Override
        public void giveUp(T result, Status status, Problem problem) {
            studyId.apply(result).ifPresent(id -> gathering.stop(id, StudyState.FAILED, problem));
        }

        @Override
        public boolean wants(Envelope envelope) {
            return gathering.isRunning(envelope.studyId());
        }
    }
}
