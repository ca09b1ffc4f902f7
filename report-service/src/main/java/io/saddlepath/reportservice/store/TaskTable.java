package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tasks of one running job, whose lock the caller holds. A task's first result stands. */
public final class TaskTable {
    /** A task as it is stored. A large one is made before its transaction begins. */
    public record Task(String id, String request) {
        public static Task of(SolveRequest request) {
            return new Task(Objects.requireNonNull(request.taskId()), Json.text(request));
        }
    }

    /** A task that Kafka has acknowledged, and that is not done. */
    public record Sent(JobKey job, String taskId, int resends) {}

    private static final String THIS_TASK = " where job = ? and id = ? ";

    private final Transaction sql;
    private final String job;

    TaskTable(Transaction sql, JobKey key) {
        this.sql = sql;
        this.job = key.text();
    }

    /** Adds them after those that there are. Requests with one id are one task. */
    public void add(List<Task> tasks) {
        sql.update(
                """
    insert into reports.task (job, id, request, position)
    select ?, id, request, place + (select coalesce(max(position), 0) from reports.task where job = ?)
    from unnest(?::text[], ?::text[]) with ordinality as added (id, request, place) on conflict do nothing""",
                job,
                job,
                tasks.stream().map(Task::id).toArray(String[]::new),
                tasks.stream().map(Task::request).toArray(String[]::new));
    }

    public boolean awaitsAny() {
        return any("state <> 'done'");
    }

    public boolean hasAnyOut() {
        return any("state = 'sent'");
    }

    public void remove(String taskId) {
        sql.update("delete from reports.task" + THIS_TASK, job, taskId);
    }

    /** Moves waiting tasks to the outbox, in order, until {@code window} of them are out. Returns how many moved. */
    public int release(int window) {
        long out = sql.count("select count(*) from reports.task where job = ? and state = 'sent'", job);
        return sql.update("""
                with released as (
                    update reports.task set state = 'sent'
                    where job = ? and id in (
                        select id from reports.task where job = ? and state = 'waiting' order by position limit ?)
                    returning job, id, request, position)
                insert into reports.outbox (job, topic, key, body)
                select job, ?, id, request from released order by position""", job, job, Math.max(0, window - out), Topics.SOLVE_REQUESTS);
    }

    /** The request of a task that has no solve result yet. */
    public Optional<SolveRequest> unsolved(String taskId) {
        return sql.first(
                "select request from reports.task" + THIS_TASK + "and solve_result is null",
                row -> Transaction.json(row, "request", SolveRequest.class),
                job,
                taskId);
    }

    /** {@code verdict} is the end that the result forces on the job, if any. */
    public void keep(SolveResult result, boolean awaitsSimulation, @Nullable Verdict verdict) {
        sql.update(
                "update reports.task set solve_result = ?, awaits_simulation = ?, verdict = coalesce(?, verdict)"
                        + THIS_TASK,
                result,
                awaitsSimulation,
                verdict,
                job,
                result.taskId());
    }

    public void keep(SimulationResult result, @Nullable Verdict verdict) {
        sql.update(
                "update reports.task set simulation_result = ?, verdict = coalesce(verdict, ?)" + THIS_TASK
                        + "and state <> 'done' and simulation_result is null",
                result,
                verdict,
                job,
                result.taskId());
    }

    /** Marks the task done if it has all its results. True only the one time that it does so. */
    public boolean finish(String taskId) {
        return sql.update(
                        "update reports.task set state = 'done'" + THIS_TASK
                                + "and state <> 'done' and solve_result is not null"
                                + " and (simulation_result is not null or not awaits_simulation)",
                        job,
                        taskId)
                == 1;
    }

    public boolean hasVerdict() {
        return any("verdict is not null");
    }

    private boolean any(String condition) {
        return sql.first("select 1 from reports.task where job = ? and " + condition + " limit 1", row -> true, job)
                .isPresent();
    }

    /** The first task's verdict, once no task before it can give another. So it is the one that a run in process gives. */
    public Optional<Verdict> settledVerdict() {
        return sql.first("""
                select verdict from reports.task fatal
                where job = ? and verdict is not null and not exists (
                    select from reports.task
                    where job = fatal.job and position <= fatal.position and state <> 'done')
                order by position limit 1""", row -> Transaction.json(row, "verdict", Verdict.class), job);
    }

    /** The tasks of all jobs that are out, those of the longest idle jobs first. */
    public static List<Sent> onKafka(Transaction sql, int most) {
        return sql.query(
                """
    select kind, job.id, task.id as task_id, resends from reports.task join reports.job on job.key = task.job
    where task.state = 'sent' and not exists (
        select from reports.outbox where outbox.job = task.job and outbox.key = task.id)
    and""" + JobTable.KNOWN_KIND + "order by progressed_at limit ?",
                row -> new Sent(JobKey.of(row), row.getString("task_id"), row.getInt("resends")),
                most);
    }

    /** Puts a task in the outbox again. False if it is done by now, or another replica was first. */
    public boolean resend(Sent task) {
        return sql.update("""
                with lost as (
                    update reports.task set resends = resends + 1
                    where job = ? and id = ? and state = 'sent' and resends = ?
                    returning job, id, request)
                insert into reports.outbox (job, topic, key, body) select job, ?, id, request from lost""", job, task.taskId(), task.resends(), Topics.SOLVE_REQUESTS) == 1;
    }

    public Map<String, SolveResult> solveResults() {
        return results("solve_result", "true", SolveResult.class);
    }

    public Map<String, SimulationResult> simulationResults() {
        return results("simulation_result", "awaits_simulation", SimulationResult.class);
    }

    public void clear() {
        sql.update("delete from reports.task where job = ?", job);
    }

    private <T> Map<String, T> results(String column, String condition, Class<T> type) {
        return sql
                .query(
                        "select id, " + column + " from reports.task where job = ? and " + condition,
                        row -> Map.entry(row.getString("id"), Transaction.json(row, column, type)),
                        job)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
