package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a ranking rests on, beyond what its study says.
 *
 * @param units those of responses and variances: logs where the file's command says {@code loglinear}
 * @param order of the approximation behind the ranking: 1 for variances, 2 for welfare
 * @param shockSizes where the sizes come from
 * @param constraintsLeftOut the model's  {@code ramsey_constraints} and {@code mcp} tags that were not imposed, each with its place
 * @param optimizedByFile the scenarios that are ranked at the optimum of the file's {@code osr}
 * @param welfareStart the scenario from whose steady state conditional welfare starts, if the study has welfare
 * @param consumption the level of consumption that welfare gains are a percentage of
 * @param models the hash of each model by its reference, where there are several
 * @param differences between the scenarios' models, where these have their own files or replace equations
 * @param episode for a study of history
 */
public record Basis(
        Units units,
        int order,
        ShockSizes shockSizes,
        List<String> constraintsLeftOut,
        List<String> optimizedByFile,
        @Nullable String welfareStart,
        @Nullable String consumption,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> models,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Difference> differences,
        @Nullable Episode episode) {
    public Basis {
        Fields.required("units", units);
        Fields.required("shockSizes", shockSizes);
        constraintsLeftOut = Fields.list("constraintsLeftOut", constraintsLeftOut);
        optimizedByFile = Fields.list("optimizedByFile", optimizedByFile);
        models = Fields.map("models", models);
        differences = Fields.list("differences", differences);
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

    /** Something that is not the same in every scenario's model, with its text or value in each that has it. */
    public record Difference(Kind kind, String name, Map<String, String> scenarios) {
        /** What differs. */
        public enum Kind {
            @JsonProperty("equation")
            EQUATION,
            @JsonProperty("parameter")
            PARAMETER,
            @JsonProperty("shockSize")
            SHOCK_SIZE
        }
    }

    /**
     * The data of a study of history.
     *
     * @param periods all the data's
     * @param from the place among them, from 0, at which the cells' paths start
     * @param data the observed series in the units of those paths: scaled deviations from the steady state of the regime that held
     */
    public record Episode(List<String> periods, int from, Map<String, List<@Nullable Double>> data, String dataHash) {}
}
