package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job, without its request, plan and result.
 *
 * @param progress JSON that its kind keeps
 */
public record Job(
        JobKey key,
        String attempt,
        String name,
        @Nullable String author,
        StudyState state,
        int tasksDone,
        int tasksTotal,
        Instant acceptedAt,
        @Nullable Instant finishedAt,
        @Nullable Provenance provenance,
        @Nullable Problem problem,
        @Nullable String progress,
        long resultBytes) {
    static final String COLUMNS =
            "kind, id, attempt, name, author, state, tasks_done, tasks_total, accepted_at, finished_at, provenance, problem, progress, octet_length(result) as result_bytes";

    public boolean runs() {
        return state == StudyState.RUNNING;
    }

    public String id() {
        return key.id();
    }

    static Job of(ResultSet row) throws SQLException {
        OffsetDateTime finished = row.getObject("finished_at", OffsetDateTime.class);
        return new Job(
                JobKey.of(row),
                row.getString("attempt"),
                row.getString("name"),
                row.getString("author"),
                StudyState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("tasks_done"),
                row.getInt("tasks_total"),
                row.getObject("accepted_at", OffsetDateTime.class).toInstant(),
                finished == null ? null : finished.toInstant(),
                Sql.optionalJson(row, "provenance", Provenance.class),
                Sql.optionalJson(row, "problem", Problem.class),
                row.getString("progress"),
                row.getLong("result_bytes"));
    }
}
