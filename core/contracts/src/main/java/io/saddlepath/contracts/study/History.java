package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An episode on which the scenarios are ranked: each takes over by surprise, and meets the shocks that the data show.
 *
 * @param data {@code name@3} or {@code name@latest}; in a study file also a path
 * @param observe the variables that the data hold; by default the model's {@code varobs}
 * @param scenario the regime that held; by default the first
 * @param from the period in which the scenarios take over: one of the data's, or a row's number if they have none. By default the first
 * @param values the observed series. A study that has been planned holds them
 *
 * @param forecast a number of periods after the data, in which no shock hits; the scenarios then take over at the first of them, unless {@code from} says otherwise
 */
public record History(
        String data,
        List<String> observe,
        @Nullable String scenario,
        @Nullable String from,
        @Nullable DataSet values,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer forecast) {
    /** The name of the shock in its cells. */
    public static final String SHOCK = "history";

    public History {
        Fields.required("data", data);
        observe = Fields.list("observe", observe);
        Fields.between("forecast", forecast, 1, 1, 1000);
    }

    public History(
            String data,
            List<String> observe,
            @Nullable String scenario,
            @Nullable String from,
            @Nullable DataSet values) {
        this(data, observe, scenario, from, values, null);
    }
}
