package io.saddlepath.contracts.run;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model file for the services to carry out from its first line to its last.
 *
 * @param runId if absent, it derives from the request and the version that it resolves to
 * @param model {@code name@3} or {@code name@latest}, registered with the files that it reads
 * @param order replaces the order that the commands ask for
 * @param seed replaces that of {@code set_dynare_seed}
 * @param draws a cap on each chain's draws
 * @param matlabSteps the limit on the work of MATLAB code
 * @param files whether the result is to hold {@code NAME_results.mat} and the files that the code writes
 */
public record RunRequest(
        Integer schemaVersion,
        @Nullable String runId,
        String model,
        Map<String, MacroValue> define,
        @Nullable Integer order,
        @Nullable Long seed,
        @Nullable Integer draws,
        @Nullable Long matlabSteps,
        boolean files)
        implements JobRequest {
    public RunRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("runId", runId);
        Fields.required("model", model);
        define = Fields.map("define", define);
        Fields.between("order", order, 1, 1, 3);
        Fields.between("draws", draws, 0, 0, Integer.MAX_VALUE);
    }

    @Override
    public @Nullable String id() {
        return runId;
    }
}
