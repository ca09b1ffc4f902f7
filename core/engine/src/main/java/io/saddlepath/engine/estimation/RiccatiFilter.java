package io.saddlepath.engine.estimation;

/** The standard Kalman filter, which works out all of P in each period. Once P has settled the gains are kept, until the next gap. */
final class RiccatiFilter {
    private final SequentialUpdate filter;
    private final Observations data;
    private final double[] lastDiagonal;

    RiccatiFilter(SequentialUpdate filter, Observations data) {
        this.filter = filter;
        this.data = data;
        lastDiagonal = new double[filter.size];
    }

    /** The log likelihood of the first periods. */
    double logLikelihood(int periods) throws NoLikelihoodException {
        filter.start();
        double sum = 0;
        boolean settled = false;
        boolean wasComplete = false;
        for (int t = 0; t < periods; t++) {
            boolean complete = !filter.resizeShocks(t) && data.isComplete(t);
            if (!settled || !complete) {
                if (t > 0) {
                    filter.predictCovariance();
                }
                filter.eliminate(t, filter.size);
                settled = diagonalSettled() && filter.pivotsSettled() && complete && wasComplete;
            }
            wasComplete = complete;
            sum += filter.observe(t);
        }
        return sum;
    }

    private boolean diagonalSettled() {
        boolean settled = true;
        for (int i = filter.series; i < filter.size; i++) {
            settled &= Math.abs(filter.joint[i][i] - lastDiagonal[i])
                    <= SequentialUpdate.SETTLED * filter.largestDiagonal[i];
            lastDiagonal[i] = filter.joint[i][i];
        }
        return settled;
    }
}
