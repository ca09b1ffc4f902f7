package io.saddlepath.contracts.estimation;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.run.ResultTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the estimated model says about the data. Paths in the sample are at the posterior mean if there are draws and the
 * model has a solution there, and otherwise at the mode.
 *
 * @param at "posterior mean" or "mode"
 * @param periods labels of the paths in the sample
 * @param data as it entered the likelihood, by observed variable; null is a gap
 * @param smoothed by variable, in the data's units
 * @param decomposition by variable and then by shock or {@link #INHERITED}; the parts sum to the smoothed path less the
 *     steady state and trend
 * @param irfs by shock and variable, to one standard deviation, with the report's coverage
 * @param forecasts by variable, for {@code forecastPeriods}, with {@code forecastCoverage}
 *
 * @param tables what {@code filtered_vars}, {@code filter_step_ahead}, {@code moments_varendo} and {@code mode_check} ask for
 */
public record Fit(
        String at,
        Map<String, Moments> moments,
        List<String> periods,
        Map<String, List<@Nullable Double>> data,
        Map<String, List<Double>> smoothed,
        Map<String, List<Double>> shocks,
        Map<String, Map<String, List<Double>>> decomposition,
        Map<String, Map<String, Band>> irfs,
        List<String> forecastPeriods,
        double forecastCoverage,
        Map<String, Band> forecasts,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ResultTable> tables) {
    public Fit {
        tables = Fields.list("tables", tables);
    }

    public Fit(
            String at,
            Map<String, Moments> moments,
            List<String> periods,
            Map<String, List<@Nullable Double>> data,
            Map<String, List<Double>> smoothed,
            Map<String, List<Double>> shocks,
            Map<String, Map<String, List<Double>>> decomposition,
            Map<String, Map<String, Band>> irfs,
            List<String> forecastPeriods,
            double forecastCoverage,
            Map<String, Band> forecasts) {
        this(
                at,
                moments,
                periods,
                data,
                smoothed,
                shocks,
                decomposition,
                irfs,
                forecastPeriods,
                forecastCoverage,
                forecasts,
                List.of());
    }

    /** The part that is due to the state before the sample. */
    public static final String INHERITED = "initial state";

    /** An observed variable in the data and in the model, measurement error included and trend left out. */
    public record Moments(Statistics data, Statistics model) {}

    /** The last two are absent under a unit root. */
    public record Statistics(
            double mean, @Nullable Double sd, @Nullable Double autocorrelation) {}
}
