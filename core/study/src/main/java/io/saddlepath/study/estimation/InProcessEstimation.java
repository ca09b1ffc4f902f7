package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Carries out an estimation on this machine's threads, whose number changes no result. */
public record InProcessEstimation(Estimator estimator, EstimationJob job, int threads, Progress progress) {
    /** Told how the work goes, from any thread. */
    public interface Progress {
        Progress SILENT = new Progress() {};

        default void searching(double logDensity) {}

        /** Before any sampling. */
        default void found(Mode mode) {}

        default void sampled(int draws, int total) {}
    }

    public EstimationReport run() throws NoSolutionException {
        // Parallel streams run in the pool that they are started from, so this bounds them too.
        ExecutorService pool = new ForkJoinPool(threads);
        try {
            Mode mode =
                    pool.submit(() -> estimator.findMode(progress::searching)).get();
            progress.found(mode);
            List<Segment> segments = sample(new EstimationSteps(job, mode), new ExecutorCompletionService<>(pool));
            return pool.submit(() -> estimator.report(mode, segments)).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the estimation was cancelled");
        } catch (ExecutionException e) {
            // The pool wraps what a task throws, sometimes twice.
            Throwable cause = e;
            while (cause.getCause() != null
                    && (cause instanceof ExecutionException || cause.getClass().equals(RuntimeException.class))) {
                cause = cause.getCause();
            }
            if (cause instanceof NoSolutionException unsolved) {
                throw unsolved;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Segment> sample(EstimationSteps course, CompletionService<Segment> running)
            throws InterruptedException, ExecutionException {
        Schedule schedule = course.mode().schedule();
        List<Segment> segments = new ArrayList<>();
        int[] done = new int[schedule.chains()];
        Function<EstimationTask, Future<Segment>> start =
                task -> running.submit(() -> estimator.sample(course.mode(), Objects.requireNonNull(task.from())));
        List<Future<Segment>> started =
                new ArrayList<>(course.starts().stream().map(start).toList());
        while (segments.size() < started.size()) {
            Segment segment = running.take().get();
            segments.add(segment);
            course.after(segment).map(start).ifPresent(started::add);
            done[segment.end().chain()] = segment.end().iteration();
            progress.sampled(Arrays.stream(done).sum(), schedule.chains() * schedule.draws());
        }
        return segments;
    }
}
