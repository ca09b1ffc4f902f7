package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * All that it takes to go on with a chain. Its random numbers follow from the seed, its number and the iteration's.
 *
 * @param chain from 0
 * @param iteration how many are done
 * @param position empty before the first iteration
 * @param accepted how many proposals were accepted since burn-in
 */
public record Checkpoint(Integer chain, Integer iteration, List<Double> position, Double scale, Integer accepted) {
    public Checkpoint {
        chain = Fields.between("chain", chain, 0, 0, Estimation.MAX_CHAINS - 1);
        iteration = Fields.between("iteration", iteration, 0, 0, Estimation.MAX_DRAWS);
        position = Numbers.list("position", position);
        Fields.positive("scale", Fields.required("scale", scale), 1);
        accepted = Fields.between("accepted", accepted, 0, 0, iteration);
    }

    public static Checkpoint start(int chain, Schedule schedule) {
        return new Checkpoint(chain, 0, List.of(), schedule.scale(), 0);
    }
}
