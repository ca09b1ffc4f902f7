package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.database.Sql;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One job in the table. Whoever changes it or its tasks holds the lock that {@link #lock} takes. */
public final class JobRow {
    private static final String SELECT = "select " + Job.COLUMNS + " from reports.job where key = ?";

    private final Transaction sql;
    private final JobKey key;

    JobRow(Transaction sql, JobKey key) {
        this.sql = sql;
        this.key = key;
    }

    public Optional<Job> find() {
        return sql.first(SELECT, Job::of, key.text());
    }

    /** Holds the job until the transaction ends, so that replicas change it one at a time. */
    public Optional<Job> lock() {
        return sql.first(SELECT + " for update", Job::of, key.text());
    }

    /** Adds it as running, without a plan. False if the id is taken. */
    public <Q extends Record & JobRequest> boolean add(Q submitted, @Nullable String author) {
        return sql.update("""
            insert into reports.job (key, kind, id, name, state, submitted, author) values (?, ?, ?, ?, 'running', ?, ?)
            on conflict do nothing""", key.text(), key.type().label(), key.id(), submitted.name(), submitted, author) == 1;
    }

    /** Makes one that has ended as it was when first added. */
    public void reopen(Record submitted) {
        change("""
            state = 'running', attempt = default, submitted = ?, pinned = null, plan = null, provenance = null, progress = null,
            problem = null, result = null, tasks_done = 0, tasks_total = 0, accepted_at = default, finished_at = null,
            progressed_at = default""", submitted);
    }

    public <Q> Q submitted(Class<Q> type) {
        return column("submitted", type).orElseThrow();
    }

    public <Q> Optional<Q> pinned(Class<Q> type) {
        return column("pinned", type);
    }

    public <P> Optional<P> plan(Class<P> type) {
        return column("plan", type);
    }

    public Job setPinned(Record request, Provenance provenance) {
        return change("pinned = ?, provenance = ?", request, provenance);
    }

    /** The number of tasks is 0 if it is not known in advance. */
    public void setPlan(Record plan, Provenance provenance, int tasks) {
        change("plan = ?, provenance = ?, tasks_total = ?, progressed_at = default", plan, provenance, tasks);
    }

    public void setProgress(Record progress) {
        change("progress = ?", progress);
    }

    public void countTaskDone() {
        change("tasks_done = tasks_done + 1, progressed_at = default");
    }

    public Job end(StudyState state, @Nullable Problem problem, byte[] result) {
        return change(
                "state = ?, problem = ?, result = ?, finished_at = clock_timestamp()", state.label(), problem, result);
    }

    /** Part of the result of this attempt, as it was first written. */
    public Optional<byte[]> result(String attempt, int from, int bytes) {
        return sql.first(
                "select substring(result from ? for ?) from reports.job where key = ? and attempt = ?::uuid",
                row -> row.getBytes(1),
                from + 1,
                bytes,
                key.text(),
                attempt);
    }

    private <T> Optional<T> column(String name, Class<T> type) {
        return sql.first(
                "select " + name + " from reports.job where key = ? and " + name + " is not null",
                row -> Sql.json(row, name, type),
                key.text());
    }

    private Job change(String assignments, @Nullable Object... values) {
        @Nullable Object[] thenKey = Arrays.copyOf(values, values.length + 1);
        thenKey[values.length] = key.text();
        return sql.first(
                        "update reports.job set " + assignments + " where key = ? returning " + Job.COLUMNS,
                        Job::of,
                        thenKey)
                .orElseThrow();
    }
}
