package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Runs a study on this machine's threads, through the same steps as the services. */
public final class InProcess {
    /** Told on the calling thread as each task ends. */
    @FunctionalInterface
    public interface Progress {
        void report(int tasksDone, int tasksTotal);
    }

    private record Results(SolveResult solve, @Nullable SimulationResult simulation) {}

    private InProcess() {}

    /** The study's result. Interrupting the calling thread cancels the tasks that have not started. */
    public static StudyResult run(Study study, Catalog catalog, ModelCache models, int threads, Progress progress) {
        StudyPlan plan = new Planner(catalog, models).plan(new StudyRequest(Message.SCHEMA_VERSION, null, study));
        Solver solver = new Solver(catalog, models, false);
        Simulator simulator = new Simulator(catalog);
        Map<String, SolveResult> solves = new HashMap<>();
        Map<String, SimulationResult> simulations = new HashMap<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Results> finished = new ExecutorCompletionService<>(pool);
            List<Future<Results>> started = plan.tasks().stream()
                    .map(task -> finished.submit(() -> {
                        Solver.Output output = solver.solve(task.request());
                        return new Results(
                                output.result(), output.next() == null ? null : simulator.simulate(output.next()));
                    }))
                    .toList();
            while (solves.size() < started.size()) {
                Results results = finished.take().get();
                solves.put(results.solve().taskId(), results.solve());
                Optional.ofNullable(results.simulation())
                        .ifPresent(simulated -> simulations.put(simulated.taskId(), simulated));
                progress.report(solves.size(), started.size());
            }
            return Aggregator.aggregate(plan, solves, simulations);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new StudyResult(Message.SCHEMA_VERSION, plan.studyId(), StudyState.CANCELLED, null, null);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
