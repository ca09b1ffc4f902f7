package io.saddlepath.solver;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Queries;
import io.saddlepath.messaging.TaskBudget;
import io.saddlepath.messaging.TaskMeters;
import io.saddlepath.study.task.Solver;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Answers the queries for which someone is waiting. Whoever gets no answer has another way, so none is tried twice. */
@Singleton
final class QueryWorker {
    private static final Logger LOG = Logger.getLogger(QueryWorker.class);

    /** Work that is told to stop may take a while to, and such work must not pile up. */
    private final Semaphore computing = new Semaphore(4);

    private final Solver solver;
    private final Queries queries;
    private final TaskBudget budget;
    private final TaskMeters meters;

    QueryWorker(Solver solver, Queries queries, TaskBudget budget, TaskMeters meters) {
        this.solver = solver;
        this.queries = queries;
        this.budget = budget;
        this.meters = meters;
    }

    @Incoming("query-requests")
    @Blocking(value = "queries", ordered = false)
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        try {
            queries.answer(
                    record,
                    request -> answer(request, Duration.ofMillis(System.currentTimeMillis() - record.timestamp())));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("A query goes unanswered: %s", e.toString());
        }
    }

    private SolveResult answer(SolveRequest request, Duration waited) {
        String id = Fields.required("taskId", request.taskId());
        SolveResult none =
                SharedSolver.failure(id, null, Status.FAILED, Problem.of("the solver could not answer in time"));
        Duration left = Queries.BUDGET.minus(waited.isNegative() ? Duration.ZERO : waited);
        long start = System.nanoTime();
        SolveResult result;
        try {
            result = left.isNegative()
                    ? none
                    : budget.within(left, () -> unlessBusy(request).orElse(none));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            LOG.infof("A query was given up: %s", e.toString());
            result = none;
        }
        meters.ended("query", id, result.status(), start);
        return result;
    }

    private Optional<SolveResult> unlessBusy(SolveRequest request) {
        if (!computing.tryAcquire()) {
            return Optional.empty();
        }
        try {
            return Optional.of(solver.solve(request).result());
        } finally {
            computing.release();
        }
    }
}
