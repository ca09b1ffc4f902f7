package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * What third order adds to a {@link Solution}, with z as in {@link SecondOrderTerms}. Each row has the coefficient of
 * {@code z[i] * z[j] * z[k]} for i up to j up to k, with k varying fastest, and then what risk adds to the slope in each z.
 */
public record ThirdOrderTerms(List<List<Double>> states, List<List<Double>> variables) {
    public ThirdOrderTerms {
        states = Fields.list("states", states);
        variables = Fields.list("variables", variables);
    }
}
