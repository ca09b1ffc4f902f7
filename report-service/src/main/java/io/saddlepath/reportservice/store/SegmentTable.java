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

    /** About so many of each chain's, evenly spaced. */
    public List<Segment> some(int most) {
        return sql.query("""
                select segment from reports.estimation_segment join (
                    select chain, iteration, row_number() over (partition by chain order by iteration) - 1 as place,
                        count(*) over (partition by chain) as total
                    from reports.estimation_segment where job = ?) numbered using (chain, iteration)
                where job = ? and place % (1 + total / ?) = 0 order by chain, iteration""", row -> Sql.json(row, "segment", Segment.class), job, job, most);
    }

    public void clear() {
        sql.update("delete from reports.estimation_segment where job = ?", job);
    }
}
