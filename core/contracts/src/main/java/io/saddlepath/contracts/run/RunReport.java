package io.saddlepath.contracts.run;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file's commands gave.
 *
 * @param status {@code solved} if every command was carried out; otherwise the steps are those before the problem
 */
public record RunReport(
        Status status,
        @Nullable Problem problem,
        List<Step> steps,
        Map<String, String> longNames,
        List<String> notices,
        Provenance provenance) {
    public RunReport {
        steps = Fields.list("steps", steps);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
    }
}
