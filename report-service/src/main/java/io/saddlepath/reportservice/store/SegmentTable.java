package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.database.Sql;
import java.util.List;

/** The checkpoints and draws of one running estimation. */
public final class SegmentTable {
    private final Transaction sql;
    private final String job;

    public SegmentTable(Transaction sql, JobKey key) {
        this.sql = sql;
        this.job = key.text();
    }

    public void add(Segment segment) {
        sql.update(
                "insert into reports.estimation_segment (job, chain, iteration, segment) values (?, ?, ?, ?)",
                job,
                segment.end().chain(),
                segment.end().iteration(),
                segment);
    }

    public List<Segment> all() {
        return sql.query(
                "select segment from reports.estimation_segment where job = ? order by chain, iteration",
                row -> Sql.json(row, "segment", Segment.class),
                job);
    }

    public void clear() {
        sql.update("delete from reports.estimation_segment where job = ?", job);
    }
}
