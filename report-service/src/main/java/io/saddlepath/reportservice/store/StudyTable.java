package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every study that was ever accepted. */
public final class StudyTable {
    private static final String STATUS =
            "id, name, state, tasks_done, tasks_total, accepted_at, finished_at, provenance, problem";
    private static final String SELECT = "select " + STATUS + " from reports.study ";
    private static final String OLDER_THAN = " < now() - ? * interval '1 second'";
    private static final String IN_STATE = "where state = coalesce(?, state) ";

    private final Transaction sql;

    StudyTable(Transaction sql) {
        this.sql = sql;
    }

    public Optional<StudyStatus> status(String id) {
        return sql.first(SELECT + "where id = ?", StudyTable::status, id);
    }

    /** Holds the study until the transaction ends, so that replicas change it one at a time. */
    public Optional<StudyStatus> lock(String id) {
        return sql.first(SELECT + "where id = ? for update", StudyTable::status, id);
    }

    /** Newest first. */
    public List<StudyStatus> page(@Nullable StudyState state, int limit, int offset) {
        return sql.query(
                SELECT + IN_STATE + "order by accepted_at desc, id limit ? offset ?",
                StudyTable::status,
                label(state),
                limit,
                offset);
    }

    public long count(@Nullable StudyState state) {
        return sql.count("select count(*) from reports.study " + IN_STATE, label(state));
    }

    public Study submitted(String id) {
        return sql.first(
                        "select submitted from reports.study where id = ?",
                        row -> Transaction.json(row, "submitted", Study.class),
                        id)
                .orElseThrow();
    }

    public Optional<StudyPlan> plan(String id) {
        return sql.first(
                "select plan from reports.study where id = ? and plan is not null",
                row -> Transaction.json(row, "plan", StudyPlan.class),
                id);
    }

    /** The JSON of the result, as it was first written. */
    public Optional<String> result(String id) {
        return sql.first(
                "select result from reports.study where id = ? and result is not null", row -> row.getString(1), id);
    }

    /** Adds a running study that has no plan yet. False if the id is taken. */
    public boolean add(String id, Study submitted) {
        return sql.update("""
                insert into reports.study (id, name, state, submitted) values (?, ?, 'running', ?)
                on conflict do nothing""", id, submitted.name(), submitted) == 1;
    }

    /** Makes a study that has ended as it was when first added. */
    public void reopen(String id, Study submitted) {
        sql.update("""
                update reports.study
                set state = 'running', submitted = ?, plan = null, provenance = null, problem = null, result = null,
                    tasks_done = 0, tasks_total = 0, accepted_at = default, finished_at = null, progressed_at = default
                where id = ?""", submitted, id);
    }

    public StudyStatus setPlan(StudyPlan plan, int tasks) {
        return change("plan = ?, provenance = ?, tasks_total = ?", plan, plan.provenance(), tasks, plan.studyId());
    }

    public StudyStatus countTaskDone(String id) {
        return change("tasks_done = tasks_done + 1, progressed_at = default", id);
    }

    /** Takes the result twice over, so that a large one is encoded once. */
    public StudyStatus end(StudyResult result, String json) {
        return change(
                "state = ?, problem = ?, result = ?, finished_at = clock_timestamp()",
                result.state().label(),
                result.problem(),
                json,
                result.studyId());
    }

    /** Notes a Kafka record. False if it was noted before. */
    public boolean isFirstDelivery(String origin) {
        return sql.update("insert into reports.delivery (origin) values (?) on conflict do nothing", origin) == 1;
    }

    /** The running studies that have finished no task for this long. */
    public List<String> idleFor(Duration time) {
        return sql.query(
                "select id from reports.study where state = 'running' and progressed_at" + OLDER_THAN,
                row -> row.getString(1),
                time.toSeconds());
    }

    public long longestIdleSeconds() {
        return sql.count("""
                select coalesce(extract(epoch from clock_timestamp() - min(progressed_at)), 0)::bigint
                from reports.study where state = 'running'""");
    }

    /** Deletes a batch of the studies that ended longer ago than this. */
    public void deleteEnded(Duration age) {
        sql.update(
                "delete from reports.study where id in (select id from reports.study where finished_at" + OLDER_THAN
                        + " limit 1000 for update skip locked)",
                age.toSeconds());
    }

    public void forgetDeliveries(Duration age) {
        sql.update("delete from reports.delivery where received_at" + OLDER_THAN, age.toSeconds());
    }

    private StudyStatus change(String assignments, @Nullable Object... valuesThenId) {
        return sql.first(
                        "update reports.study set " + assignments + " where id = ? returning " + STATUS,
                        StudyTable::status,
                        valuesThenId)
                .orElseThrow();
    }

    private static @Nullable String label(@Nullable StudyState state) {
        return state == null ? null : state.label();
    }

    private static StudyStatus status(ResultSet row) throws SQLException {
        OffsetDateTime finished = row.getObject("finished_at", OffsetDateTime.class);
        return new StudyStatus(
                row.getString("id"),
                row.getString("name"),
                StudyState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("tasks_done"),
                row.getInt("tasks_total"),
                row.getObject("accepted_at", OffsetDateTime.class).toInstant(),
                finished == null ? null : finished.toInstant(),
                Transaction.optionalJson(row, "provenance", Provenance.class),
                Transaction.optionalJson(row, "problem", Problem.class));
    }
}
