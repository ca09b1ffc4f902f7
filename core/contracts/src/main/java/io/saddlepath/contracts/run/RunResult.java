package io.saddlepath.contracts.run;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.study.StudyState;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended. It is {@code completed} whenever there is a report, whose own status says how far the file got.
 *
 * @param files in Base64, by their paths
 */
public record RunResult(
        Integer schemaVersion,
        String runId,
        StudyState state,
        @Nullable RunReport report,
        Map<String, String> files,
        @Nullable Problem problem)
        implements JobResult {
    public RunResult {
        Fields.schemaVersion(schemaVersion);
        Fields.required("runId", runId);
        Fields.required("state", state);
        files = Fields.map("files", files);
    }
}
