package io.saddlepath.engine.estimation;

/** Parameter values at which the model has a solution, but the data have no density. */
public final class NoLikelihoodException extends Exception {
    private static final long serialVersionUID = 1L;

    NoLikelihoodException(String reason) {
        super(reason, null, false, false);
    }
}
