package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Topics;
import java.time.Duration;
import java.util.List;

/** Messages that a transaction has promised and Kafka has yet to acknowledge. */
public final class OutboxTable {
    /** A message to send. */
    public record Letter(long id, String studyId, String topic, String key, String body) {}

    private final Transaction sql;

    OutboxTable(Transaction sql) {
        this.sql = sql;
    }

    public void addResult(String studyId, String json) {
        sql.update(
                "insert into reports.outbox (study_id, topic, key, body) values (?, ?, ?, ?)",
                studyId,
                Topics.STUDY_RESULTS,
                studyId,
                json);
    }

    /** Takes back a study's tasks, without waiting for those that are being sent. */
    public void withdrawTasks(String studyId) {
        sql.update("""
                delete from reports.outbox where id in (
                    select id from reports.outbox where study_id = ? and topic = ? for update skip locked)""", studyId, Topics.SOLVE_REQUESTS);
    }

    /**
     * Locks the oldest letters that no other replica holds. Nothing overtakes a study's result, so if the study runs
     * again the last result on the topic is the one that stands.
     */
    public List<Letter> claim(int most) {
        return sql.query(
                """
                select id, study_id, topic, key, body from reports.outbox letter
                where not_before <= clock_timestamp() and not exists (
                    select from reports.outbox earlier
                    where earlier.study_id = letter.study_id and earlier.id < letter.id and earlier.topic = ?)
                order by id limit ? for update skip locked""",
                row -> new Letter(
                        row.getLong("id"),
                        row.getString("study_id"),
                        row.getString("topic"),
                        row.getString("key"),
                        row.getString("body")),
                Topics.STUDY_RESULTS,
                most);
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

    public long size() {
        return sql.count("select count(*) from reports.outbox");
    }
}
