package io.saddlepath.reportservice;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.messaging.Offsets;
import io.saddlepath.messaging.Offsets.Mark;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.EstimationTable;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.TaskTable.Sent;
import io.saddlepath.reportservice.store.Transaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Finds tasks of studies, and steps of estimations, that Kafka or a worker has lost, and sends them again.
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
    private final StudyLifecycle lifecycle;
    private final OutboxRelay relay;
    private final Counter resent;

    private List<Sent> tasks = List.of();
    private List<Sent> steps = List.of();
    private List<Mark> marks = List.of();
    private int stage;

    LostTasks(Database database, Offsets offsets, StudyLifecycle lifecycle, OutboxRelay relay, MeterRegistry meters) {
        this.database = database;
        this.offsets = offsets;
        this.lifecycle = lifecycle;
        this.relay = relay;
        this.resent = meters.counter("saddlepath.tasks.resent");
    }

    /** Takes the round as far as it can go now. For one thread. */
    void advance() {
        if (!inRound()) {
            marks = List.of();
            stage = 0;
            tasks = database.call(tx -> TaskTable.onKafka(tx, MOST_NOTED));
            steps = database.call(tx -> EstimationTable.onKafka(tx, MOST_NOTED));
        }
        while (inRound() && marks.stream().allMatch(offsets::isPassed)) {
            if (stage == STAGES.size()) {
                tasks.forEach(task -> StudyLog.within(task.studyId(), () -> database.run(tx -> resendTask(tx, task))));
                steps.forEach(step -> StudyLog.within(step.studyId(), () -> database.run(tx -> resendStep(tx, step))));
                tasks = List.of();
                steps = List.of();
            } else {
                marks = STAGES.get(stage).entrySet().stream()
                        .map(topic -> offsets.mark(topic.getKey(), topic.getValue()))
                        .toList();
                stage++;
            }
        }
    }

    private boolean inRound() {
        return !tasks.isEmpty() || !steps.isEmpty();
    }

    private void resendTask(Transaction tx, Sent task) {
        if (tx.studies().lock(task.studyId()).isPresent()
                && tx.tasks(task.studyId()).resend(task)) {
            sendOrGiveUp(tx, task, problem -> lifecycle.end(tx, task.studyId(), StudyState.FAILED, problem));
        }
    }

    private void resendStep(Transaction tx, Sent step) {
        EstimationTable table = new EstimationTable(tx, step.studyId());
        if (table.lock().isPresent() && table.resend(step)) {
            sendOrGiveUp(
                    tx, step, problem -> table.end(EstimationService.failed(table.plan(), Status.FAILED, problem)));
        }
    }

    private void sendOrGiveUp(Transaction tx, Sent task, Consumer<Problem> fail) {
        if (task.resends() == MOST_RESENDS) {
            fail.accept(Problem.of("the task " + task.taskId() + " was sent " + (MOST_RESENDS + 1)
                    + " times and never answered; the dead letters may say why"));
            return;
        }
        tx.afterCommit(() -> {
            LOG.warnf("The task %s was lost, and is sent again", task.taskId());
            resent.increment();
            relay.wake();
        });
    }
}
