package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
        return run(new ChainLog());
    }

    /** Goes on from the log's steps if they were interrupted, or if the file asks for {@code load_mh_file}. */
    public EstimationReport run(ChainLog log) throws NoSolutionException {

        // Parallel streams run in the pool that they are started from, so this bounds them too.
        ExecutorService pool = new ForkJoinPool(threads);
        try {
            Mode mode = log.mode().orElse(null);
            if (mode == null || !(log.wasInterrupted() || estimator.loadsChains())) {
                mode = pool.submit(() -> estimator.findMode(progress::searching))
                        .get();
                log.forget();
            } else if (!log.wasInterrupted()) {
                mode = estimator.extended(mode, log.segments());
            }
            progress.found(mode);
            while (true) {
                log.add(new EstimationStep(mode, null, null));
                EstimationSteps course = new EstimationSteps(job, mode);
                sample(course, new ExecutorCompletionService<>(pool), log);
                EstimationStep step = pool.submit(() -> estimator.review(
                                course.mode(), course.report(log.segments()).segments()))
                        .get();
                if (step.report() != null) {
                    log.complete();
                    return step.report();
                }
                mode = Objects.requireNonNull(step.mode());
            }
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

    private void sample(EstimationSteps course, CompletionService<Segment> running, ChainLog log)
            throws InterruptedException, ExecutionException {
        Schedule schedule = course.mode().schedule();
        int[] done = new int[schedule.chains()];
        Map<Integer, Optional<EstimationTask>> next = new TreeMap<>();
        course.starts()
                .forEach(task -> next.put(Objects.requireNonNull(task.from()).chain(), Optional.of(task)));
        for (Segment segment : log.segments()) {
            next.put(segment.end().chain(), course.after(segment));
            done[segment.end().chain()] = segment.end().iteration();
        }
        Function<EstimationTask, Future<Segment>> start =
                task -> running.submit(() -> estimator.sample(course.mode(), Objects.requireNonNull(task.from())));
        List<Future<Segment>> started = new ArrayList<>(
                next.values().stream().flatMap(Optional::stream).map(start).toList());
        for (int finished = 0; finished < started.size(); finished++) {
            Segment segment = running.take().get();
            course.after(segment).map(start).ifPresent(started::add);
            log.add(new EstimationStep(null, segment, null));
            done[segment.end().chain()] = segment.end().iteration();
            progress.sampled(Arrays.stream(done).sum(), schedule.chains() * schedule.draws());
        }
    }
}
