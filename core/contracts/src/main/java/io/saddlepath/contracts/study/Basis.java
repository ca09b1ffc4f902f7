package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a ranking rests on, beyond what its study says.
 *
 * @param units those of responses and variances: logs where the file's command says {@code loglinear}
 * @param order of the approximation behind the ranking: 1 for variances, 2 for welfare
 * @param shockSizes where the sizes come from
 * @param constraintsLeftOut the model's {@code occbin_constraints}, {@code ramsey_constraints} and {@code mcp} tags that were not imposed, each with its place
 * @param optimizedByFile the scenarios that are ranked at the optimum of the file's {@code osr}
 * @param welfareStart the scenario from whose steady state conditional welfare starts, if the study has welfare
 * @param consumption the level of consumption that welfare gains are a percentage of
 */
public record Basis(
        Units units,
        int order,
        ShockSizes shockSizes,
        List<String> constraintsLeftOut,
        List<String> optimizedByFile,
        @Nullable String welfareStart,
        @Nullable String consumption) {
    public Basis {
        Fields.required("units", units);
        Fields.required("shockSizes", shockSizes);
        constraintsLeftOut = Fields.list("constraintsLeftOut", constraintsLeftOut);
        optimizedByFile = Fields.list("optimizedByFile", optimizedByFile);
    }

    /** What a deviation from the steady state is measured in. */
    public enum Units {
        @JsonProperty("levels")
        LEVELS,
        @JsonProperty("logs")
        LOGS
    }

    /** The study's own {@code shocks} or {@code announced}; else the calibration or posterior, where it has any; else the model's shocks blocks. */
    public enum ShockSizes {
        @JsonProperty("study")
        STUDY,
        @JsonProperty("calibration")
        CALIBRATION,
        @JsonProperty("model")
        MODEL
    }
}
