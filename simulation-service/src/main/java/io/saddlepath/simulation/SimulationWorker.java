package io.saddlepath.simulation;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.messaging.Attempt;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.Publisher;
import io.saddlepath.messaging.RecordProcessor;
import io.saddlepath.messaging.TaskBudget;
import io.saddlepath.messaging.TaskMeters;
import io.saddlepath.study.task.Simulator;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Answers each simulation request. */
@Singleton
final class SimulationWorker {
    private final Simulator simulator;
    private final RecordProcessor inbox;
    private final Publisher publisher;
    private final TaskMeters meters;
    private final TaskBudget budget;

    SimulationWorker(
            Catalog catalog, RecordProcessor inbox, Publisher publisher, TaskMeters meters, TaskBudget budget) {
        this.simulator = new Simulator(catalog);
        this.inbox = inbox;
        this.publisher = publisher;
        this.meters = meters;
        this.budget = budget;
        meters.watchCache("models", simulator, s -> (double) s.cacheHits(), s -> (double) s.cacheMisses());
    }

    @Incoming("simulation-requests")
    @Blocking(value = "tasks", ordered = false)
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        inbox.request(record, SimulationRequest.class, new Task(Attempt.of(record)));
    }

    @Incoming("jobs-stopped")
    public void drop(ConsumerRecord<byte[], byte[]> notice) {
        budget.stop(notice);
    }

    private final class Task implements Handler<SimulationRequest> {
        private final @Nullable Attempt attempt;

        Task(@Nullable Attempt attempt) {
            this.attempt = attempt;
        }

        @Override
        public void handle(SimulationRequest request) {
            long start = System.nanoTime();
            SimulationResult result = budget.run(attempt, () -> simulator.simulate(request));
            meters.ended("simulation", result.taskId(), result.status(), start);
            publisher.send(Topics.SIMULATION_RESULTS, result.taskId(), result, attempt);
        }

        @Override
        public void giveUp(SimulationRequest request, Status status, Problem problem) {
            meters.count("simulation", status);
            String taskId = request.taskId();
            if (taskId != null) {
                publisher.send(
                        Topics.SIMULATION_RESULTS,
                        taskId,
                        new SimulationResult(
                                Message.SCHEMA_VERSION,
                                taskId,
                                request.studyId(),
                                status,
                                problem,
                                List.of(),
                                null,
                                Map.of(),
                                null,
                                List.of(),
                                null),
                        attempt);
            }
        }
    }
}
