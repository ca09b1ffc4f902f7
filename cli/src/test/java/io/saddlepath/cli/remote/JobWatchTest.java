package io.saddlepath.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Runs on a timer that only pretends to wait. */
class JobWatchTest implements JobWatch.Timer {
    private final List<String> said = new ArrayList<>();
    private Duration now = Duration.ZERO;

    @Test
    void saysEachStepOnceAndReturnsAtTheEnd() {
        watch(
                300,
                second -> second < 1
                        ? Optional.empty()
                        : status(second < 3 ? StudyState.RUNNING : StudyState.COMPLETED, second < 3 ? 1 : 4));

        assertThat(said).containsExactly("  1 of 4 tasks done", "  4 of 4 tasks done");
    }

    @Test
    void aStudyThatStallsIsGivenUpWithRemindersOnTheWay() {
        assertThatThrownBy(() -> watch(35, second -> status(StudyState.RUNNING, 2)))
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessageContainingAll("35 s without progress", "2 of 4", "solver-service", "the-id");
        assertThat(said).filteredOn(line -> line.contains("still waiting")).hasSize(3);
    }

    @Test
    void aStudyOfManyTasksDoesNotFloodTheTerminal() {
        watch(300, second -> status(second < 10 ? StudyState.RUNNING : StudyState.COMPLETED, (int) now.toMillis()));

        assertThat(said).hasSizeBetween(4, 7);
    }

    @Test
    void aSlowStudyThatAdvancesIsWaitedFor() {
        watch(35, second -> status(second < 120 ? StudyState.RUNNING : StudyState.COMPLETED, second / 30));

        assertThat(said).last().isEqualTo("  4 of 4 tasks done");
    }

    @Test
    void aStudyThatNobodyTakesIsGivenUpWithinAMinute() {
        assertThatThrownBy(() -> watch(300, second -> Optional.empty()))
                .hasMessageContainingAll("after 60 s", "does not know the job");
    }

    @Test
    void aRestartOfTheReportServiceIsWaitedOut() {
        watch(300, second -> {
            if (second < 20) {
                throw new ServiceUnavailableException("out of reach");
            }
            return status(StudyState.COMPLETED, 4);
        });

        assertThat(said).first().asString().endsWith("out of reach");
        assertThat(said).last().isEqualTo("  4 of 4 tasks done");
    }

    @Override
    public Duration now() {
        return now;
    }

    @Override
    public void pause(Duration length) {
        now = now.plus(length);
    }

    private void watch(int timeout, IntFunction<Optional<StudyStatus>> bySecond) {
        new JobWatch(
                        () -> bySecond.apply((int) now.toSeconds())
                                .map(status -> JobWatch.Sighting.of(status, status.progress())),
                        Duration.ofSeconds(timeout),
                        said::add,
                        this)
                .awaitEnd("the-id");
    }

    private static Optional<StudyStatus> status(StudyState state, int done) {
        return Optional.of(new StudyStatus("the-id", "study", state, done, 4, Instant.EPOCH, null, null, null));
    }
}
