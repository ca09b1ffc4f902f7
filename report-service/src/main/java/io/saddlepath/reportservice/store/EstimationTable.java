package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.reportservice.store.TaskTable.Sent;
import io.saddlepath.study.task.EstimationPlan;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One estimation and its steps. Whoever changes them holds the lock that {@link #lock} takes. */
public final class EstimationTable {
    private static final String STATUS =
            "select id, state, steps, draws_done, mode from reports.estimation where id = ?";

    /** With an id, the name in the outbox, which no study can have. */
    private static final String OWNER = "estimation ";

    private final Transaction sql;
    private final String id;

    public EstimationTable(Transaction sql, String id) {
        this.sql = sql;
        this.id = id;
    }

    public Optional<EstimationStatus> status() {
        return sql.first(STATUS, EstimationTable::status, id);
    }

    public Optional<EstimationStatus> lock() {
        return sql.first(STATUS + " for update", EstimationTable::status, id);
    }

    /** Adds it as running. False if the id is taken. */
    public boolean add(EstimationPlan plan) {
        return sql.update("insert into reports.estimation (id, plan) values (?, ?) on conflict do nothing", id, plan)
                == 1;
    }

    /** Makes one that has ended as it was when first added. */
    public void reopen() {
        sql.update(
                "update reports.estimation set state = default, steps = 0, draws_done = 0, mode = null, result = null where id = ?",
                id);
    }

    public EstimationPlan plan() {
        return sql.first(
                        "select plan from reports.estimation where id = ?",
                        row -> Transaction.json(row, "plan", EstimationPlan.class),
                        id)
                .orElseThrow();
    }

    public Optional<Mode> mode() {
        return sql.first(
                "select mode from reports.estimation where id = ? and mode is not null",
                row -> Transaction.json(row, "mode", Mode.class),
                id);
    }

    public void keep(Mode mode) {
        sql.update("update reports.estimation set mode = ? where id = ?", mode, id);
    }

    /** Notes a step as awaited, and puts its request in the outbox. */
    public void send(SolveRequest step) {
        sql.update(
                "insert into reports.estimation_step (estimation_id, id, request) values (?, ?, ?)",
                id,
                step.taskId(),
                step);
        sql.update(
                "insert into reports.outbox (study_id, topic, key, body) values (?, ?, ?, ?)",
                owner(),
                Topics.SOLVE_REQUESTS,
                step.taskId(),
                step);
    }

    /** The awaited steps of all estimations that Kafka has acknowledged. */
    public static List<Sent> onKafka(Transaction sql, int most) {
        return sql.query("""
            select estimation_id, id, resends from reports.estimation_step step
            where request is not null and not exists (
                select from reports.outbox where study_id = ? || estimation_id and key = step.id)
            limit ?""", row -> new Sent(row.getString(1), row.getString(2), row.getInt(3)), OWNER, most);
    }

    /** Puts a step in the outbox again. False if it is done by now, or another replica was first. */
    public boolean resend(Sent step) {
        return sql.update("""
            with lost as (
                update reports.estimation_step set resends = resends + 1
                where estimation_id = ? and id = ? and resends = ?
                returning id, request)
            insert into reports.outbox (study_id, topic, key, body) select ?, ?, id, request from lost""", id, step.taskId(), step.resends(), owner(), Topics.SOLVE_REQUESTS) == 1;
    }

    /** Takes a step off the awaited ones. True only the one time that it does so. */
    public boolean finish(String taskId) {
        return sql.update("delete from reports.estimation_step where estimation_id = ? and id = ?", id, taskId) == 1
                && sql.update("update reports.estimation set steps = steps + 1 where id = ?", id) == 1;
    }

    public boolean awaitsAnyStep() {
        return sql.count("select count(*) from reports.estimation_step where estimation_id = ?", id) > 0;
    }

    /** Keeps a segment, which took its chain on by the given number of draws. */
    public void keep(Segment segment, int draws) {
        sql.update(
                "insert into reports.estimation_segment (estimation_id, chain, iteration, segment) values (?, ?, ?, ?)",
                id,
                segment.end().chain(),
                segment.end().iteration(),
                segment);
        sql.update("update reports.estimation set draws_done = draws_done + ? where id = ?", draws, id);
    }

    public List<Segment> segments() {
        return sql.query(
                "select segment from reports.estimation_segment where estimation_id = ? order by chain, iteration",
                row -> Transaction.json(row, "segment", Segment.class),
                id);
    }

    public void end(EstimationResult result) {
        sql.update(
                "update reports.estimation set state = ?, result = ? where id = ?",
                result.state().label(),
                result,
                id);
        sql.update("delete from reports.estimation_step where estimation_id = ?", id);
        sql.update("delete from reports.estimation_segment where estimation_id = ?", id);
        sql.outbox().withdrawTasks(owner());
    }

    /** The JSON of the result, as it was first written. */
    public Optional<String> result() {
        return sql.first(
                "select result from reports.estimation where id = ? and result is not null",
                row -> row.getString(1),
                id);
    }

    private String owner() {
        return OWNER + id;
    }

    private static EstimationStatus status(ResultSet row) throws SQLException {
        Mode mode = Transaction.optionalJson(row, "mode", Mode.class);
        return new EstimationStatus(
                row.getString("id"),
                StudyState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("steps"),
                row.getInt("draws_done"),
                mode == null ? 0 : mode.schedule().chains() * mode.schedule().draws(),
                mode == null ? List.of() : mode.warnings());
    }
}
