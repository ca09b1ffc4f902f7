package io.saddlepath.contracts.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A full ranking, and the share of all draws in which it occurs.
 *
 * @param ranks by scenario, best first; a scenario with no loss is left out
 */
public record Ordering(String shock, @Nullable String weightSet, Map<String, Integer> ranks, double share) {}
