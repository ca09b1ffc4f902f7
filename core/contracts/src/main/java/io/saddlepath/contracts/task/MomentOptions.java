package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which moments to compute.
 *
 * @param lags how many autocorrelations
 * @param hpFilter if present, the Hodrick-Prescott smoothing parameter; the moments are then those of the cycle
 * @param conditionalHorizons the forecast horizons at which to decompose the error variance, 1 being the impact
 * @param pruning at order 2, whether variances and correlations are those of the pruned second-order solution, as under
 *     Dynare's option of that name. Otherwise they are those of first order
 */
public record MomentOptions(
        Integer lags,
        @Nullable Double hpFilter,
        List<Integer> conditionalHorizons,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pruning) {
    public static final int DEFAULT_LAGS = 5;
    public static final int MAX_LAGS = 1000;

    public MomentOptions {
        lags = Fields.between("lags", lags, DEFAULT_LAGS, 0, MAX_LAGS);
        if (hpFilter != null) {
            Fields.positive("hpFilter", hpFilter, 1);
        }
        conditionalHorizons = Fields.list("conditionalHorizons", conditionalHorizons);
        conditionalHorizons.forEach(h -> Fields.between("conditionalHorizons", h, 1, 1, Analysis.MAX_HORIZON));
    }

    public MomentOptions(Integer lags, @Nullable Double hpFilter, List<Integer> conditionalHorizons) {
        this(lags, hpFilter, conditionalHorizons, false);
    }
}
