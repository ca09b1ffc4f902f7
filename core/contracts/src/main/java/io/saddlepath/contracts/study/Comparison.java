package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;

/**
 * A study's answer.
 *
 * @param study the question, with its model and calibration pinned
 * @param cells by shock, then by scenario, each in the study's order
 * @param longNames the model's long names of the reported variables, where it has them
 */
public record Comparison(
        Study study, List<Cell> cells, Map<String, String> longNames, List<String> notices, Provenance provenance) {
    public Comparison {
        Fields.required("study", study);
        cells = Fields.list("cells", cells);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
        Fields.required("provenance", provenance);
    }
}
