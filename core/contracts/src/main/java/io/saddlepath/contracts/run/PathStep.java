package io.saddlepath.contracts.run;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeId;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a command that gives paths over named periods: a smoothing, a decomposition, a forecast or a simulation.
 *
 * @param periods their labels: dates where the data have them, and otherwise numbers
 * @param paths by variable, in levels; of a forecast, the means
 * @param bands around the paths of a forecast
 * @param contributions by variable, and then by shock, group or {@link #INITIAL}; they sum to the deviation from the steady state
 * @param binds by constraint, the periods in which it binds, from 1
 */
@JsonIgnoreProperties({})
public record PathStep(
        @JsonTypeId String command,
        int line,
        List<String> periods,
        Map<String, List<Double>> paths,
        Map<String, List<Double>> shocks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Bands bands,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, List<Double>>> contributions,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<Integer>> binds,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ResultTable> tables,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> parameters)
        implements Step {
    /** The part that is due to the state before the first period. */
    public static final String INITIAL = "initial";

    /** Central intervals that hold the given share of the outcomes. */
    public record Bands(double coverage, Map<String, List<Double>> lower, Map<String, List<Double>> upper) {}

    public PathStep {
        periods = Fields.list("periods", periods);
        paths = Fields.map("paths", paths);
        shocks = Fields.map("shocks", shocks);
        contributions = Fields.map("contributions", contributions);
        binds = Fields.map("binds", binds);
        tables = Fields.list("tables", tables);
        parameters = Fields.map("parameters", parameters);
    }

    public static PathStep of(
            String command,
            int line,
            List<String> periods,
            Map<String, List<Double>> paths,
            Map<String, List<Double>> shocks) {
        return new PathStep(command, line, periods, paths, shocks, null, Map.of(), Map.of(), List.of(), Map.of());
    }

    /** The labels 1, 2 and so on. */
    public static List<String> numbered(int periods) {
        return IntStream.rangeClosed(1, periods).mapToObj(Integer::toString).toList();
    }

    public PathStep withBands(Bands changed) {
        return new PathStep(command, line, periods, paths, shocks, changed, contributions, binds, tables, parameters);
    }

    public PathStep withContributions(Map<String, Map<String, List<Double>>> changed) {
        return new PathStep(command, line, periods, paths, shocks, bands, changed, binds, tables, parameters);
    }

    public PathStep withBinds(Map<String, List<Integer>> changed) {
        return new PathStep(command, line, periods, paths, shocks, bands, contributions, changed, tables, parameters);
    }

    public PathStep withTables(List<ResultTable> changed) {
        return new PathStep(command, line, periods, paths, shocks, bands, contributions, binds, changed, parameters);
    }

    @Override
    public PathStep withParameters(Map<String, Double> changed) {
        return new PathStep(command, line, periods, paths, shocks, bands, contributions, binds, tables, changed);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
