package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonValue;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Figures from a paper, to be shown beside the computed ones. They never enter a computation.
 *
 * @param source the citation
 * @param note how far the figures are comparable
 */
public record Published(String source, @Nullable String note, List<Figures> figures) {
    public Published {
        Fields.required("source", source);
        figures = Fields.list("figures", figures);
    }

    /**
     * The figures of one cell. A scenario, shock or set may be left out where the study has only one.
     *
     * @param deviation standard deviations by variable
     * @param signs the signs of responses, by variable and period
     * @param change by variable, whether its variance is above or below that of the first scenario
     */
    public record Figures(
            @Nullable String scenario,
            @Nullable String shock,
            @Nullable String weightSet,
            @Nullable Double loss,
            Map<String, Double> variance,
            Map<String, Double> deviation,
            Map<String, Double> optimized,
            Map<String, Map<Integer, Sign>> signs,
            Map<String, Sign> change,
            @Nullable String note) {
        public Figures {
            variance = Fields.numbers("variance", variance);
            deviation = Fields.numbers("deviation", deviation);
            optimized = Fields.numbers("optimized", optimized);
            signs = Fields.map("signs", signs);
            signs.forEach((variable, byPeriod) ->
                    byPeriod.values().forEach(sign -> Fields.required("signs." + variable, sign)));
            change = Fields.map("change", change);
        }
    }

    /** A direction. */
    public enum Sign {
        UP,
        DOWN;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
