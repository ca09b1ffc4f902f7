package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tasks of one running study, whose lock the caller holds. A task's first result stands. */
public final class TaskTable {
    /** A task that Kafka has acknowledged, and that is not done. */
    public record Sent(String studyId, String taskId, int resends) {}

    private static final String THIS_TASK = " where study_id = ? and id = ? ";

    private final Transaction sql;
    private final String studyId;

    TaskTable(Transaction sql, String studyId) {
        this.sql = sql;
        this.studyId = studyId;
    }

    /** Returns how many were added. Requests with one id are one task. */
    public int add(List<SolveRequest> requests) {
        return sql.update(
                """
                insert into reports.task (study_id, id, request, position)
                select ?, * from unnest(?::text[], ?::text[]) with ordinality
                on conflict do nothing""",
                studyId,
                requests.stream().map(SolveRequest::taskId).toArray(String[]::new),
                requests.stream().map(Json::text).toArray(String[]::new));
    }

    /** Moves waiting tasks to the outbox, in order, until {@code window} of them are out. Returns how many moved. */
    public int release(int window) {
        long out = sql.count("select count(*) from reports.task where study_id = ? and state = 'sent'", studyId);
        return sql.update("""
                with released as (
                    update reports.task set state = 'sent'
                    where study_id = ? and id in (
                        select id from reports.task where study_id = ? and state = 'waiting' order by position limit ?)
                    returning study_id, id, request, position)
                insert into reports.outbox (study_id, topic, key, body)
                select study_id, ?, id, request from released order by position""", studyId, studyId, Math.max(0, window - out), Topics.SOLVE_REQUESTS);
    }

    /** The request of a task that has no solve result yet. */
    public Optional<SolveRequest> unsolved(String taskId) {
        return sql.first(
                "select request from reports.task" + THIS_TASK + "and solve_result is null",
                row -> Transaction.json(row, "request", SolveRequest.class),
                studyId,
                taskId);
    }

    /** {@code verdict} is the end that the result forces on the study, if any. */
    public void keep(SolveResult result, boolean awaitsSimulation, @Nullable StudyResult verdict) {
        sql.update(
                "update reports.task set solve_result = ?, awaits_simulation = ?, verdict = coalesce(?, verdict)"
                        + THIS_TASK,
                result,
                awaitsSimulation,
                verdict,
                studyId,
                result.taskId());
    }

    public void keep(SimulationResult result, @Nullable StudyResult verdict) {
        sql.update(
                "update reports.task set simulation_result = ?, verdict = coalesce(verdict, ?)" + THIS_TASK
                        + "and state <> 'done' and simulation_result is null",
                result,
                verdict,
                studyId,
                result.taskId());
    }

    /** Marks the task done if it has all its results. True only the one time that it does so. */
    public boolean finish(String taskId) {
        return sql.update(
                        "update reports.task set state = 'done'" + THIS_TASK
                                + "and state <> 'done' and solve_result is not null"
                                + " and (simulation_result is not null or not awaits_simulation)",
                        studyId,
                        taskId)
                == 1;
    }

    public boolean hasVerdict() {
        return sql.count("select count(*) from reports.task where study_id = ? and verdict is not null", studyId) > 0;
    }

    /** The first task's verdict, once no task before it can give another. So it is the one that a run in process gives. */
    public Optional<StudyResult> settledVerdict() {
        return sql.first("""
                select verdict from reports.task fatal
                where study_id = ? and verdict is not null and not exists (
                    select from reports.task
                    where study_id = fatal.study_id and position <= fatal.position and state <> 'done')
                order by position limit 1""", row -> Transaction.json(row, "verdict", StudyResult.class), studyId);
    }

    /** The tasks of all studies that are out, those of the longest idle studies first. */
    public static List<Sent> onKafka(Transaction sql, int most) {
        return sql.query("""
                select task.study_id, task.id, resends from reports.task join reports.study on study.id = task.study_id
                where task.state = 'sent' and not exists (
                    select from reports.outbox where outbox.study_id = task.study_id and key = task.id)
                order by progressed_at limit ?""", row -> new Sent(row.getString(1), row.getString(2), row.getInt(3)), most);
    }

    /** Puts a task in the outbox again. False if it is done by now, or another replica was first. */
    public boolean resend(Sent task) {
        return sql.update("""
                with lost as (
                    update reports.task set resends = resends + 1
                    where study_id = ? and id = ? and state = 'sent' and resends = ?
                    returning study_id, id, request)
                insert into reports.outbox (study_id, topic, key, body) select study_id, ?, id, request from lost""", studyId, task.taskId(), task.resends(), Topics.SOLVE_REQUESTS) == 1;
    }

    public Map<String, SolveResult> solveResults() {
        return results("solve_result", "true", SolveResult.class);
    }

    public Map<String, SimulationResult> simulationResults() {
        return results("simulation_result", "awaits_simulation", SimulationResult.class);
    }

    public void clear() {
        sql.update("delete from reports.task where study_id = ?", studyId);
    }

    private <T> Map<String, T> results(String column, String condition, Class<T> type) {
        return sql
                .query(
                        "select id, " + column + " from reports.task where study_id = ? and " + condition,
                        row -> Map.entry(row.getString("id"), Transaction.json(row, column, type)),
                        studyId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
