package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a model's exact path, from its steady state, when the future of some shocks becomes known in period 1.
 *
 * @param shock names the experiment
 * @param values by innovation, from period 1: what is added to its steady-state value. Later periods add nothing
 * @param variables the variables to report; if empty, all
 * @param scale multiplies the responses, and its square their sums of squares
 * @param lossHorizon if present, the sums of squares are also given over this horizon
 */
public record Announcement(
        String shock,
        Map<String, List<Double>> values,
        List<String> variables,
        Double scale,
        Integer horizon,
        @Nullable LossHorizon lossHorizon) {
    public Announcement {
        Fields.label("shock", shock);
        values = Fields.shockPaths("values", values, Analysis.MAX_HORIZON);
        variables = Fields.list("variables", variables);
        scale = Fields.positive("scale", scale, 1);
        horizon = Fields.between("horizon", horizon, Analysis.DEFAULT_HORIZON, 0, Analysis.MAX_HORIZON);
    }
}
