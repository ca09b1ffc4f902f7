package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * What the chains need for the next round of adaptive sampling.
 *
 * @param mixture the proposal, in coordinates in which the priors are nearly standard normal
 * @param starts where each chain goes on from
 */
public record Round(List<Part> mixture, List<Checkpoint> starts) {
    public Round {
        mixture = Fields.list("mixture", mixture);
        starts = Fields.list("starts", starts);
        if (mixture.isEmpty() || starts.isEmpty()) {
            throw new InvalidInputException("mixture", "a round needs a proposal and a start for each chain");
        }
    }

    /** A Student distribution and its weight. */
    public record Part(Double weight, List<Double> mean, List<List<Double>> scatter) {
        public Part {
            Fields.positive("weight", Fields.required("weight", weight), 1);
            mean = Numbers.list("mean", mean);
            scatter = Numbers.table("scatter", scatter, mean.size());
        }
    }
}
