package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.InvalidInputException;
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
 *
 * @param bandPass if not empty, the shortest and longest period of the fluctuations whose theoretical moments are wanted
 * @param oneSided whether the HP filter looks only back. It then applies to simulated moments alone
 */
public record MomentOptions(
        Integer lags,
        @Nullable Double hpFilter,
        List<Integer> conditionalHorizons,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pruning,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Double> bandPass,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean oneSided) {
    public static final int DEFAULT_LAGS = 5;
    public static final int MAX_LAGS = 1000;

    public MomentOptions {
        lags = Fields.between("lags", lags, DEFAULT_LAGS, 0, MAX_LAGS);
        if (hpFilter != null) {
            Fields.positive("hpFilter", hpFilter, 1);
        }
        conditionalHorizons = Fields.list("conditionalHorizons", conditionalHorizons);
        conditionalHorizons.forEach(h -> Fields.between("conditionalHorizons", h, 1, 1, Analysis.MAX_HORIZON));
        bandPass = Fields.list("bandPass", bandPass);
        if (!bandPass.isEmpty()
                && (bandPass.size() != 2
                        || hpFilter != null
                        || !(bandPass.get(0) >= 2
                                && bandPass.get(1) > bandPass.get(0)
                                && Double.isFinite(bandPass.get(1))))) {
            throw new InvalidInputException(
                    "bandPass",
                    "a band is two rising periods from 2, such as [6, 32], and cannot go with the HP filter");
        }
    }

    public MomentOptions(Integer lags, @Nullable Double hpFilter, List<Integer> conditionalHorizons, boolean pruning) {
        this(lags, hpFilter, conditionalHorizons, pruning, List.of(), false);
    }

    public MomentOptions(Integer lags, @Nullable Double hpFilter, List<Integer> conditionalHorizons) {
        this(lags, hpFilter, conditionalHorizons, false);
    }

    public boolean filtersTheory() {
        return (hpFilter != null && !oneSided) || !bandPass.isEmpty();
    }
}
