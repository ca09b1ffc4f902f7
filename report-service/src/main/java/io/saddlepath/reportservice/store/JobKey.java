package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobType;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Names a job. Jobs of two kinds may have one id. */
public record JobKey(JobType<?, ?, ?> type, String id) {
    public JobKey {
        Fields.identifier("id", id);
    }

    /** Its key in the tables. An id holds no space. */
    String text() {
        return type.equals(JobType.STUDY) ? id : type.label() + " " + id;
    }

    static JobKey of(ResultSet row) throws SQLException {
        String kind = row.getString("kind");
        return new JobKey(
                JobType.ALL.stream()
                        .filter(type -> type.label().equals(kind))
                        .findFirst()
                        .orElseThrow(),
                row.getString("id"));
    }

    /** For messages: {@code study 'x'}. */
    public String described() {
        return type.label() + " '" + id + "'";
    }
}
