package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * What second order adds to a {@link Solution}. Let z be last period's states and then today's shocks. Each row has the
 * coefficient of {@code z[i] * z[j]} for every i up to j, with j varying fastest, and last the constant effect of risk.
 */
public record SecondOrderTerms(List<List<Double>> states, List<List<Double>> variables) {
    public SecondOrderTerms {
        states = Fields.list("states", states);
        variables = Fields.list("variables", variables);
    }
}
