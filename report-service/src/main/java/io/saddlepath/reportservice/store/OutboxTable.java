package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Messages that a transaction has promised and Kafka has yet to acknowledge. */
public final class OutboxTable {
    /**
     * A message to send.
     *
     * @param body absent if it is large
     * @param attempt that of the job, if it is still kept
     */
    public record Letter(
            long id,
            String job,
            String topic,
            String key,
            @Nullable String body,
            @Nullable String attempt) {}

    private final Transaction sql;

    OutboxTable(Transaction sql) {
        this.sql = sql;
    }

    public void add(JobKey job, String topic, String json) {
        sql.update(
                "insert into reports.outbox (job, topic, key, body) values (?, ?, ?, ?)",
                job.text(),
                topic,
                job.id(),
                json);
    }

    /** Takes back a job's tasks, without waiting for those that are being claimed. */
    public void withdrawTasks(JobKey job) {
        sql.update("""
            delete from reports.outbox where id in (
                select id from reports.outbox where job = ? and topic = ? for update skip locked)""", job.text(), Topics.SOLVE_REQUESTS);
    }

    /**
     * Takes the oldest letters for a while, after which another replica may. Nothing overtakes a job's result, so if the job runs
     * again the last result on the topic is the one that stands.
     */
    public List<Letter> claim(int most, Duration lease) {
        return sql.query(
                """
            with due as materialized (
                select id from reports.outbox letter
                where not_before <= clock_timestamp() and not exists (
                    select from reports.outbox earlier
                    where earlier.job = letter.job and earlier.id < letter.id and earlier.topic like '%.results')
                order by id limit ? for update skip locked),
            claimed as (
                update reports.outbox set not_before = clock_timestamp() + ? * interval '1 millisecond'
                where id in (select id from due) returning *)
            select claimed.id, claimed.job, topic, claimed.key, case when octet_length(body) < 100000 then body end, attempt
            from claimed left join reports.job on job.key = claimed.job order by claimed.id""",
                row -> new Letter(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)),
                most,
                lease.toMillis());
    }

    /** Empty if the letter has been withdrawn. */
    public Optional<byte[]> body(Letter letter) {
        return sql.first("select body from reports.outbox where id = ?", row -> row.getBytes(1), letter.id());
    }

    public void remove(Letter letter) {
        sql.update("delete from reports.outbox where id = ?", letter.id());
    }

    public void postpone(Letter letter, Duration pause) {
        sql.update(
                "update reports.outbox set not_before = clock_timestamp() + ? * interval '1 millisecond' where id = ?",
                pause.toMillis(),
                letter.id());
    }
}
