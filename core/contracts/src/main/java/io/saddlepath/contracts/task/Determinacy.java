package io.saddlepath.contracts.task;

/**
 * The evidence that a solution is the only stable one (Blanchard and Kahn, 1980).
 *
 * @param method {@code doubling} or {@code qz}; or {@code discretion}, for which the counts say nothing
 * @param residual how far the decision rule is from solving the linearised model, relative to the size of its terms
 */
public record Determinacy(
        int unstableRoots, int forwardVariables, double largestStableRoot, String method, double residual) {}
