package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the search for the mode found, and how to sample around it.
 *
 * @param values in the order of {@code estimated_params}
 * @param covariance the inverse of minus the Hessian, or a substitute; empty if the posterior was only evaluated
 * @param exact whether it is no substitute
 *
 * @param round present if the schedule has a target
 *
 */
public record Mode(
        List<Double> values,
        List<List<Double>> covariance,
        Boolean exact,
        Schedule schedule,
        List<String> warnings,
        @Nullable Round round) {
    public Mode {
        values = Numbers.list("values", values);
        covariance = Numbers.table("covariance", covariance, values.size());
        exact = Objects.requireNonNullElse(exact, false);
        Fields.required("schedule", schedule);
        warnings = Fields.list("warnings", warnings);
    }

    public Mode(
            List<Double> values,
            List<List<Double>> covariance,
            Boolean exact,
            Schedule schedule,
            List<String> warnings) {
        this(values, covariance, exact, schedule, warnings, null);
    }
}
