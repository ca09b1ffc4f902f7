package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyState;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every job that was accepted and is still kept. Those of a kind that a later release added are left to it. */
public final class JobTable {
    static final String KNOWN_KIND = JobType.ALL.stream()
            .map(type -> "'" + type.label() + "'")
            .collect(Collectors.joining(", ", " kind in (", ") "));

    private static final String OLDER_THAN = " < now() - ? * interval '1 second'";
    private static final String MATCHING = " from reports.job where" + KNOWN_KIND + """
        and kind = coalesce(?, kind) and state = coalesce(?, state)
        and strpos(lower(concat_ws(' ', name, id, author, substring(provenance from '"model":"([^"]*)"'))), lower(?)) > 0
        """;

    /**
     * Which jobs to list.
     *
     * @param text must be part of the name, the id, the author or the model
     */
    public record Filter(
            @Nullable JobType<?, ?, ?> type, @Nullable StudyState state, String text) {
        private @Nullable String kind() {
            return type == null ? null : type.label();
        }

        private @Nullable String label() {
            return state == null ? null : state.label();
        }
    }

    private final Transaction sql;

    JobTable(Transaction sql) {
        this.sql = sql;
    }

    /** Newest first. */
    public List<Job> page(Filter filter, int limit, int offset) {
        return sql.query(
                "select " + Job.COLUMNS + MATCHING + "order by accepted_at desc, key limit ? offset ?",
                Job::of,
                filter.kind(),
                filter.label(),
                filter.text(),
                limit,
                offset);
    }

    public long count(Filter filter) {
        return sql.count("select count(*)" + MATCHING, filter.kind(), filter.label(), filter.text());
    }

    /** The running jobs that have finished no task for this long. */
    public List<JobKey> idleFor(Duration time) {
        return running("", time);
    }

    /** Those of them that await no task, so that whoever took their last result has not gone on. */
    public List<JobKey> abandonedFor(Duration time) {
        return running(
                " and not exists (select from reports.task where task.job = job.key and task.state <> 'done')", time);
    }

    private List<JobKey> running(String condition, Duration idle) {
        return sql.query(
                "select kind, id from reports.job where state = 'running' and" + KNOWN_KIND + "and progressed_at"
                        + OLDER_THAN + condition,
                JobKey::of,
                idle.toSeconds());
    }

    /** The figures that monitoring shows, by name. Those that are 0 may be missing. */
    public Map<String, Long> figures() {
        return sql.query("""
            select 'running ' || kind, count(*) from reports.job where state = 'running' group by kind
            union all
            select 'idle ' || kind, extract(epoch from clock_timestamp() - min(progressed_at))::bigint
            from reports.job where state = 'running' group by kind
            union all
            select case when solve_result is null then 'solver' else 'simulation' end, count(*)
            from reports.task where state = 'sent' group by 1
            union all
            select 'outbox', count(*) from reports.outbox""", row -> Map.entry(row.getString(1), row.getLong(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Deletes a batch of the jobs that ended longer ago than this. */
    public void deleteEnded(Duration age) {
        sql.update(
                "delete from reports.job where key in (select key from reports.job where finished_at" + OLDER_THAN
                        + " limit 1000 for update skip locked)",
                age.toSeconds());
    }

    /** Notes a Kafka record. False if it was noted before. */
    public boolean isFirstDelivery(String origin) {
        return sql.update("insert into reports.delivery (origin) values (?) on conflict do nothing", origin) == 1;
    }

    public void forgetDeliveries(Duration age) {
        sql.update("delete from reports.delivery where received_at" + OLDER_THAN, age.toSeconds());
    }

    /** Ends the sessions of replicas that froze in the middle of a statement, which no time-out for idleness reaches. Returns how many. */
    public long evictFrozen(Duration time) {
        return sql.count("""
            select count(pg_terminate_backend(pid)) from pg_stat_activity
            where datname = current_database() and usename = current_user and application_name = current_setting('application_name')
                and state = 'active' and wait_event_type = 'Client' and backend_xid is not null and query_start""" + OLDER_THAN, time.toSeconds());
    }
}
