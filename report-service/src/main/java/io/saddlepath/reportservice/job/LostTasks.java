package io.saddlepath.reportservice.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Topics;
import io.saddlepath.messaging.Offsets;
import io.saddlepath.messaging.Offsets.Mark;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.TaskTable.Sent;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Finds tasks that Kafka or a worker has lost, and sends them again.
 *
 * <p>Time cannot tell a lost task from one in a long queue, but offsets can. A round notes the tasks that are on Kafka,
 * then follows them down the pipeline: at each stage it marks the topics' ends and waits until their consumers have
 * committed that far. A noted task that is not done after the last stage will never be.
 */
@Singleton
final class LostTasks {
    private static final Logger LOG = Logger.getLogger(LostTasks.class);
    private static final int MOST_NOTED = 2000;
    private static final int MOST_RESENDS = 3;
    private static final String REPORTS = "saddlepath-report-service";

    /** Topics, each with its consumer group. */
    private static final List<Map<String, String>> STAGES = List.of(
            Map.of(Topics.SOLVE_REQUESTS, "saddlepath-solver-service"),
            Map.of(Topics.SOLVE_RESULTS, REPORTS, Topics.SIMULATION_REQUESTS, "saddlepath-simulation-service"),
            Map.of(Topics.SIMULATION_RESULTS, REPORTS));

    private final Database database;
    private final Offsets offsets;
    private final JobLifecycle lifecycle;
    private final OutboxRelay relay;
    private final Counter resent;

    private List<Sent> tasks = List.of();

    private List<Mark> marks = List.of();
    private int stage;

    LostTasks(Database database, Offsets offsets, JobLifecycle lifecycle, OutboxRelay relay, MeterRegistry meters) {
        this.database = database;
        this.offsets = offsets;
        this.lifecycle = lifecycle;
        this.relay = relay;
        this.resent = meters.counter("saddlepath.tasks.resent");
    }

    /** Takes the round as far as it can go now. For one thread. */
    void advance() {
        if (tasks.isEmpty()) {
            marks = List.of();
            stage = 0;
            tasks = database.call(tx -> TaskTable.onKafka(tx, MOST_NOTED));
        }
        while (!tasks.isEmpty() && marks.stream().allMatch(offsets::isPassed)) {
            if (stage == STAGES.size()) {
                tasks.forEach(task -> StudyLog.within(task.job().id(), () -> database.run(tx -> resendTask(tx, task))));
                tasks = List.of();

            } else {
                marks = STAGES.get(stage).entrySet().stream()
                        .map(topic -> offsets.mark(topic.getKey(), topic.getValue()))
                        .toList();
                stage++;
            }
        }
    }

    private void resendTask(Transaction tx, Sent task) {
        Optional<Job> job = tx.job(task.job()).lock();
        if (job.isEmpty() || !tx.tasks(task.job()).resend(task)) {
            return;
        }

        if (task.resends() == MOST_RESENDS) {
            lifecycle.end(
                    tx,
                    job.get(),
                    Verdict.failed(Problem.of("the task " + task.taskId() + " was sent " + (MOST_RESENDS + 1)
                            + " times and never answered; the dead letters may say why")));
            return;
        }
        tx.afterCommit(() -> {
            LOG.warnf("The task %s was lost, and is sent again", task.taskId());
            resent.increment();
            relay.wake();
        });
    }
}
