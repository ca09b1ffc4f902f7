package io.saddlepath.contracts.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Makes a variance the sum of {@code discount^t * response(t)^2} over the first {@code window} periods, from t = 0.
 * That is finite under a unit root. With a discount of 1 and no window it is the unconditional variance.
 */
public record LossHorizon(Double discount, @Nullable Integer window) {
    public LossHorizon {
        discount = Fields.positive("discount", discount, 1);
        if (discount > 1) {
            throw new InvalidInputException("discount", "a discount factor is at most 1, not " + discount);
        }
        Fields.between("window", window, 1, 1, Analysis.MAX_HORIZON);
    }
}
