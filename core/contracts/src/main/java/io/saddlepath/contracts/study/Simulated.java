package io.saddlepath.contracts.study;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;

/**
 * What is known of a loss that comes from a simulation.
 *
 * @param standardError of the loss, from the spread of the batches
 * @param bindingShare by constraint, the share of periods in which it binds
 * @param batches the loss in each of the simulation's equal parts; every scenario meets the same shocks in each
 */
public record Simulated(double standardError, Map<String, Double> bindingShare, List<Double> batches) {
    public Simulated {
        bindingShare = Fields.map("bindingShare", bindingShare);
        batches = Fields.list("batches", batches);
    }
}
