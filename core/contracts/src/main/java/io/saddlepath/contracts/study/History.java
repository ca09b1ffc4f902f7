package io.saddlepath.contracts.study;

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
 */
public record History(
        String data,
        List<String> observe,
        @Nullable String scenario,
        @Nullable String from,
        @Nullable DataSet values) {
    /** The name of the shock in its cells. */
    public static final String SHOCK = "history";

    public History {
        Fields.required("data", data);
        observe = Fields.list("observe", observe);
    }
}
