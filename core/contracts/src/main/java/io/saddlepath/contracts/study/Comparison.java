package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A study's answer.
 *
 * @param study the question, with its model and calibration pinned
 * @param cells at the study's own calibration: by set of weights, then shock, then scenario, each in the study's order
 * @param longNames the model's long names of variables and shocks, where it has them
 * @param robustness for a study with draws, as are {@code orderings} (commonest first) and {@code drivers} (strongest first)
 * @param basis absent in a comparison of release 0.1.0
 * @param acrossModels for a study with {@code models}. Its grid and draws rank by the same average
 */
public record Comparison(
        Study study,
        List<Cell> cells,
        Map<String, String> longNames,
        List<String> notices,
        Provenance provenance,
        @Nullable Grid grid,
        List<Robustness> robustness,
        List<Ordering> orderings,
        List<Driver> drivers,
        List<FrontierPoint> frontier,
        List<PublishedFigure> published,
        List<WelfareCell> welfare,
        @Nullable Basis basis,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<AcrossModels> acrossModels) {
    public Comparison {
        Fields.required("study", study);
        cells = Fields.list("cells", cells);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
        Fields.required("provenance", provenance);
        robustness = Fields.list("robustness", robustness);
        orderings = Fields.list("orderings", orderings);
        drivers = Fields.list("drivers", drivers);
        frontier = Fields.list("frontier", frontier);
        published = Fields.list("published", published);
        welfare = Fields.list("welfare", welfare);
        acrossModels = Fields.list("acrossModels", acrossModels);
    }

    public Comparison(
            Study study,
            List<Cell> cells,
            Map<String, String> longNames,
            List<String> notices,
            Provenance provenance,
            @Nullable Grid grid,
            List<Robustness> robustness,
            List<Ordering> orderings,
            List<Driver> drivers,
            List<FrontierPoint> frontier,
            List<PublishedFigure> published,
            List<WelfareCell> welfare) {
        this(
                study,
                cells,
                longNames,
                notices,
                provenance,
                grid,
                robustness,
                orderings,
                drivers,
                frontier,
                published,
                welfare,
                null,
                List.of());
    }

    /** The cells of each contest, in the study's order. */
    public Map<Contest, List<Cell>> byContest() {
        return cells.stream().collect(Collectors.groupingBy(Cell::contest, LinkedHashMap::new, Collectors.toList()));
    }

    /** The same with other cells, such as those of one model. */
    public Comparison withCells(List<Cell> others) {
        return new Comparison(
                study,
                others,
                longNames,
                notices,
                provenance,
                grid,
                robustness,
                orderings,
                drivers,
                frontier,
                published,
                welfare,
                basis,
                acrossModels);
    }
}
