package io.saddlepath.contracts.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file's commands gave.
 *
 * @param status {@code solved} if every command was carried out; otherwise the steps are those before the problem
 * @param output what the file's MATLAB code printed
 * @param figures what it drew
 */
public record RunReport(
        Status status,
        @Nullable Problem problem,
        List<Step> steps,
        Map<String, String> longNames,
        List<String> notices,
        Provenance provenance,
        String output,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Plot> figures) {
    public RunReport {
        steps = Fields.list("steps", steps);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
        output = Objects.requireNonNullElse(output, "");
        figures = Fields.list("figures", figures);
    }

    public RunReport(
            Status status,
            @Nullable Problem problem,
            List<Step> steps,
            Map<String, String> longNames,
            List<String> notices,
            Provenance provenance) {
        this(status, problem, steps, longNames, notices, provenance, "", List.of());
    }
}
