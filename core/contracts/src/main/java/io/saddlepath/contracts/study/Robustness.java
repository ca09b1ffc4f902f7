package io.saddlepath.contracts.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one cell fares across the draws.
 *
 * @param best the share of all draws in which it has the lowest loss; a tie is split evenly
 * @param failed the share of all draws in which it has no loss
 * @param failures that share by status
 * @param lossQuantiles by percentile (5, 25, 50, 75, 95), over the draws in which it has a loss
 * @param lossCorrelation the rank correlation of its loss with each parameter, over the same draws
 */
public record Robustness(
        String scenario,
        String shock,
        @Nullable String weightSet,
        double best,
        double failed,
        Map<String, Double> failures,
        Map<String, Double> lossQuantiles,
        Map<String, Double> lossCorrelation) {}
