package io.saddlepath.solver;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Attempt;
import io.saddlepath.messaging.Handler;
import io.saddlepath.messaging.Publisher;
import io.saddlepath.messaging.RecordProcessor;
import io.saddlepath.messaging.TaskBudget;
import io.saddlepath.messaging.TaskMeters;
import io.saddlepath.study.task.Solver;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Answers each solve request, and hands a solved model on to the simulation service if it asks for an analysis. */
@Singleton
final class SolveWorker {
    private final Solver solver;
    private final RecordProcessor inbox;
    private final Publisher publisher;
    private final TaskMeters meters;
    private final TaskBudget budget;

    SolveWorker(Solver solver, RecordProcessor inbox, Publisher publisher, TaskMeters meters, TaskBudget budget) {
        this.solver = solver;
        this.inbox = inbox;
        this.publisher = publisher;
        this.meters = meters;
        this.budget = budget;
        meters.watchCache("models", solver, s -> (double) s.cacheHits(), s -> (double) s.cacheMisses());
    }

    @Incoming("solve-requests")
    @Blocking(value = "tasks", ordered = false)
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        inbox.request(record, SolveRequest.class, new Task(Attempt.of(record)));
    }

    @Incoming("jobs-stopped")
    public void drop(ConsumerRecord<byte[], byte[]> notice) {
        budget.stop(notice);
    }

    private final class Task implements Handler<SolveRequest> {
        private final @Nullable Attempt attempt;

        Task(@Nullable Attempt attempt) {
            this.attempt = attempt;
        }

        @Override
        public void handle(SolveRequest request) {
            long start = System.nanoTime();
            Solver.Output output = budget.run(attempt, () -> solver.solve(request));
            SolveResult result = output.result();
            meters.ended("solve", result.taskId(), result.status(), start);
            // The simulation goes first, so that no result ever promises one that could not be sent.
            SimulationRequest next = output.next();
            if (next != null) {
                publisher.send(Topics.SIMULATION_REQUESTS, result.taskId(), next, attempt);
            }
            publisher.send(Topics.SOLVE_RESULTS, result.taskId(), result, attempt);
        }

        @Override
        public void giveUp(SolveRequest request, Status status, Problem problem) {
            meters.count("solve", status);
            String taskId = request.taskId();
            if (taskId != null) {
                publisher.send(
                        Topics.SOLVE_RESULTS,
                        taskId,
                        SharedSolver.failure(taskId, request.studyId(), status, problem),
                        attempt);
            }
        }
    }
}
