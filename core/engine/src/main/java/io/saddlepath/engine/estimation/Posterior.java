package io.saddlepath.engine.estimation;

import io.saddlepath.engine.diagnosis.NoSolutionException;

/** The posterior kernel of a model and its data; without priors, the likelihood. Safe on any number of threads. */
public record Posterior(EstimatedModel model, Observations data, boolean inLogs) {

    public ObservedStateSpace economy(double[] values) throws NoSolutionException, NoLikelihoodException {
        return model.at(values, inLogs);
    }

    public double logLikelihood(double[] values) throws NoSolutionException, NoLikelihoodException {
        return KalmanFilter.logLikelihood(economy(values), data);
    }

    public double logPrior(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            Prior prior = model.unknowns().get(i).prior();
            sum += prior == null ? 0 : prior.logDensity(values[i]);
        }
        return sum;
    }

    /** Minus infinity outside the prior's support, and wherever the model has no unique solution or no likelihood. */
    public double logDensity(double[] values) {
        double prior = logPrior(values);
        try {
            return Double.isFinite(prior) ? prior + logLikelihood(values) : Double.NEGATIVE_INFINITY;
        } catch (NoSolutionException | NoLikelihoodException impossible) {
            return Double.NEGATIVE_INFINITY;
        }
    }
}
