package io.saddlepath.cli.remote;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.study.StudyState;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Waits for a job to end, saying how far it is. It never waits long in silence, nor for ever. */
final class JobWatch {
    private static final Duration MOST_OFTEN = Duration.ofSeconds(2);
    private static final Duration REMIND_EVERY = Duration.ofSeconds(10);

    /** How long report-service may be out of reach, or unaware of the job: long enough for it to restart. */
    static final Duration MOST_UNANSWERED = Duration.ofSeconds(60);

    private static final Duration FIRST_PAUSE = Duration.ofMillis(40);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(400);

    /** Time, so that tests need not spend it. */
    interface Timer {
        Timer SYSTEM = new Timer() {
            @Override
            public Duration now() {
                return Duration.ofNanos(System.nanoTime());
            }

            @Override
            public void pause(Duration length) {
                LockSupport.parkNanos(length.toNanos());
            }
        };

        Duration now();

        void pause(Duration length);
    }

    private final Supplier<Optional<Sighting>> status;
    private final Duration timeout;
    private final Consumer<String> progress;
    private final Timer timer;

    /** {@code timeout} is the longest wait for the next task to finish. */
    JobWatch(Supplier<Optional<Sighting>> status, Duration timeout, Consumer<String> progress, Timer timer) {
        this.status = status;
        this.timeout = timeout;
        this.progress = progress;
        this.timer = timer;
    }

    void awaitEnd(String id) {
        Duration start = timer.now();
        Duration answered = start;
        Duration advanced = start;
        Duration spoke = start;
        int done = -1;
        while (true) {
            Sighting seen = look();
            Duration now = timer.now();
            boolean news = seen.tasksDone() > done;
            boolean first = done < 0;
            answered = seen.tasksDone() >= 0 ? now : answered;
            advanced = news ? now : advanced;
            done = Math.max(done, seen.tasksDone());
            if (seen.ended() || (news && (first || now.minus(spoke).compareTo(MOST_OFTEN) >= 0))) {
                progress.accept("  " + seen.text());
                spoke = now;
            } else if (now.minus(spoke).compareTo(REMIND_EVERY) >= 0) {
                progress.accept("  still waiting after " + now.minus(start).toSeconds() + " s: " + seen.text());
                spoke = now;
            }
            if (seen.ended()) {
                return;
            }
            if (now.minus(answered).compareTo(MOST_UNANSWERED) >= 0
                    || now.minus(advanced).compareTo(timeout) >= 0) {
                String hint = seen.tasksDone() < 0
                        ? ""
                        : ". Are solver-service and simulation-service running? --timeout waits longer";
                throw new ServiceUnavailableException(
                        "gave up after " + now.minus(advanced).toSeconds() + " s without progress: " + seen.text()
                                + hint + ". It may still finish, as " + id);
            }
            // A tenth of the wait so far: a quick study is seen at once, and a long one is not pestered.
            timer.pause(
                    Collections.min(List.of(FIRST_PAUSE.plus(now.minus(start).dividedBy(10)), LONGEST_PAUSE)));
        }
    }

    private Sighting look() {
        try {
            return status.get().orElse(new Sighting(-1, false, "the report service does not know the job"));
        } catch (ServiceUnavailableException e) {
            return new Sighting(-1, false, String.valueOf(e.getMessage()));
        }
    }

    /** {@code tasksDone} is -1 without an answer. */
    record Sighting(int tasksDone, boolean ended, String text) {
        static Sighting of(JobStatus status, String text) {
            return new Sighting(status.tasksDone(), status.state() != StudyState.RUNNING, text);
        }
    }
}
