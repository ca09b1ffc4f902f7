package io.saddlepath.contracts.estimation;

import java.util.List;

/** A median path, and the central interval around it. Without draws or doubt the three are the same. */
public record Band(List<Double> lower, List<Double> median, List<Double> upper) {}
