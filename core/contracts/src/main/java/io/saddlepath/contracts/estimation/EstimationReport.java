package io.saddlepath.contracts.estimation;

import com.fasterxml.jackson.annotation.JsonValue;
import io.saddlepath.contracts.Provenance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of an estimation.
 *
 * @param logLikelihood at the mode, or at the starting values if those were only evaluated
 * @param logPosterior at the same point; absent without priors
 * @param laplace the log marginal likelihood by Laplace's method; absent unless the Hessian is positive definite
 * @param harmonicMean the same by Geweke's modified harmonic mean; absent without enough draws
 * @param parameters by {@code rho}, {@code stderr e} or {@code corr e,u}
 * @param coverage the probability of the intervals and of the responses' bands
 * @param warnings reasons to doubt the numbers
 *
 * @param importanceSampling the log marginal likelihood from the proposals of adaptive sampling
 *
 */
public record EstimationReport(
        Method method,
        double logLikelihood,
        @Nullable Double logPosterior,
        @Nullable Double laplace,
        @Nullable Double harmonicMean,
        Map<String, Estimate> parameters,
        double coverage,
        Sample sample,
        @Nullable Schedule schedule,
        List<Chain> chains,
        @Nullable Fit fit,
        @Nullable PosteriorDraws posterior,
        List<String> warnings,
        List<String> notices,
        Provenance provenance,
        @Nullable Evidence importanceSampling) {

    public EstimationReport(
            Method method,
            double logLikelihood,
            @Nullable Double logPosterior,
            @Nullable Double laplace,
            @Nullable Double harmonicMean,
            Map<String, Estimate> parameters,
            double coverage,
            Sample sample,
            @Nullable Schedule schedule,
            List<Chain> chains,
            @Nullable Fit fit,
            @Nullable PosteriorDraws posterior,
            List<String> warnings,
            List<String> notices,
            Provenance provenance) {
        this(
                method,
                logLikelihood,
                logPosterior,
                laplace,
                harmonicMean,
                parameters,
                coverage,
                sample,
                schedule,
                chains,
                fit,
                posterior,
                warnings,
                notices,
                provenance,
                null);
    }

    /** How far the estimation went. */
    public enum Method {
        EVALUATION,
        MAXIMUM_LIKELIHOOD,
        POSTERIOR_MODE,
        METROPOLIS_HASTINGS;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The data that were used, from the period {@code first} to {@code last}. */
    public record Sample(
            String source,
            String hash,
            Map<String, List<String>> transforms,
            List<String> observed,
            String first,
            String last,
            int periods,
            int presample,
            int gaps) {}

    /** A log marginal likelihood, and its Monte Carlo standard error. */
    public record Evidence(double value, double standardError) {}

    /** A chain's share of accepted proposals after burn-in, and the scale that it was tuned to. */
    public record Chain(double acceptance, double scale) {}
}
