package io.saddlepath.contracts.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to compute from a solution.
 *
 * @param variables the variables to report; if empty, all
 * @param shocks signed sizes of innovations by shock name; if empty, each shock of the model and all together
 * @param scale multiplies the experiments' responses, and its square their variances
 * @param cholesky whether the model's own shocks, if correlated, are made orthogonal in order of declaration
 * @param loglinear whether to measure every variable in logs
 * @param lossHorizon if present, each experiment also gives its variances over this horizon
 * @param order 1, 2 or 3; at 3 all results are pruned third-order ones; at 2 means, responses and paths are pruned second-order ones, and variances are first-order
 *     ones unless {@link MomentOptions#pruning} is set
 * @param moments if present, the moments under the model's own shocks
 * @param paths if present, a stochastic simulation under the model's own shocks
 */
public record Analysis(
        List<String> variables,
        Map<String, Map<String, Double>> shocks,
        Double scale,
        Integer horizon,
        Boolean cholesky,
        Boolean loglinear,
        @Nullable MomentOptions moments,
        @Nullable PathOptions paths,
        @Nullable LossHorizon lossHorizon,
        Integer order) {
    public static final int DEFAULT_HORIZON = 40;
    public static final int MAX_HORIZON = 10_000;

    /** Variances and responses of every variable to each of the model's shocks. */
    public static final Analysis DEFAULT =
            new Analysis(List.of(), Map.of(), 1.0, DEFAULT_HORIZON, false, false, null, null);

    public Analysis {
        variables = Fields.list("variables", variables);
        shocks = Fields.shocks(shocks);
        scale = Fields.positive("scale", scale, 1);
        horizon = Fields.between("horizon", horizon, DEFAULT_HORIZON, 0, MAX_HORIZON);
        order = Fields.between("order", order, 1, 1, 3);
        if (paths != null && moments != null && !moments.bandPass().isEmpty()) {
            throw new InvalidInputException(
                    "the band-pass filter applies to theoretical moments; remove periods, or use the HP filter");
        }
        if (order > 1
                && moments != null
                && (moments.pruning() || order == 3)
                && moments.filtersTheory()
                && paths == null) {
            throw new InvalidInputException(
                    "filters are not supported for the theoretical moments of a pruned solution. Remove pruning, or simulate with periods");
        }
        cholesky = Objects.requireNonNullElse(cholesky, false);
        loglinear = Objects.requireNonNullElse(loglinear, false);
    }

    public Analysis(
            List<String> variables,
            Map<String, Map<String, Double>> shocks,
            Double scale,
            Integer horizon,
            Boolean cholesky,
            Boolean loglinear,
            @Nullable MomentOptions moments,
            @Nullable PathOptions paths) {
        this(variables, shocks, scale, horizon, cholesky, loglinear, moments, paths, null, 1);
    }
}
