package io.saddlepath.contracts.run;

import java.util.List;
import java.util.Map;

/**
 * The result of {@code identification}.
 *
 * @param at the values at which it was checked, by name
 * @param unidentified the names of those that the observed variables do not determine
 * @param reasons a sentence for each that moves nothing, and for each group that cannot be told apart
 */
public record IdentificationStep(int line, Map<String, Double> at, List<String> unidentified, List<String> reasons)
        implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    /** A row for each value, with its verdict. */
    public ResultTable table() {
        return new ResultTable(
                "identification",
                "Local identification, by the moments of the observed variables",
                "",
                List.of("value", "identified"),
                at.entrySet().stream()
                        .map(entry -> ResultTable.Row.of(
                                entry.getKey(),
                                ResultTable.Value.of(entry.getValue()),
                                ResultTable.Value.of(unidentified.contains(entry.getKey()) ? "no" : "yes")))
                        .toList());
    }
}
