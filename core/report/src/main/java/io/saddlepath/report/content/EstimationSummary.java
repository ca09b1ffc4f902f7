package io.saddlepath.report.content;

import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences and tables that sum up an estimation. */
final class EstimationSummary {
    private static final int DIGITS = 4;

    private EstimationSummary() {}

    static String title(EstimationReport report) {
        return switch (report.method()) {
            case EVALUATION -> "At the starting values";
            case MAXIMUM_LIKELIHOOD -> "Maximum likelihood";
            case POSTERIOR_MODE -> "Posterior mode";
            case METROPOLIS_HASTINGS -> "Posterior by Metropolis-Hastings";
        };
    }

    /** The data and the chains, in a few sentences. */
    static String sample(EstimationReport report) {
        EstimationReport.Sample sample = report.sample();
        String observed = sample.observed().stream()
                .map(name -> sample.transforms().containsKey(name)
                        ? name + " (" + String.join(", ", sample.transforms().get(name)) + ")"
                        : name)
                .collect(Collectors.joining(", "));
        String text = "Data: " + observed + " from " + sample.source() + ", periods " + sample.first() + " to "
                + sample.last() + " (" + sample.periods() + " in all"
                + (sample.presample() > 0 ? ", of which " + sample.presample() + " train the filter" : "")
                + (sample.gaps() > 0 ? "; missing values: " + sample.gaps() : "") + ").";
        Schedule schedule = report.schedule();
        return schedule == null
                ? text
                : text
                        + (schedule.target() == null
                                ? ""
                                : " Proposals came from an adapted mixture, until an effective sample of "
                                        + schedule.target().ess() + " in bulk and tails.")
                        + " Chains: " + schedule.chains() + " of " + schedule.draws() + " draws, of which the first "
                        + schedule.burnIn() + " tune the proposal and are dropped"
                        + (schedule.thinning() > 1
                                ? ", and one in " + schedule.thinning() + " of the rest is kept"
                                : "")
                        + ". Accepted: "
                        + report.chains().stream()
                                .map(chain -> NumberText.percent(chain.acceptance()))
                                .collect(Collectors.joining(", "))
                        + ".";
    }

    /** The table of priors and estimates, with its header first. */
    static List<List<String>> estimates(EstimationReport report) {
        Map<String, Function<Estimate, String>> columns = new LinkedHashMap<>();
        if (report.logPosterior() != null) {
            columns.put("prior (mean, sd)", estimate -> prior(estimate.prior()));
        }
        columns.put(
                report.method() == EstimationReport.Method.EVALUATION ? "value" : "mode",
                estimate -> number(estimate.mode()));
        if (report.schedule() != null) {
            String interval = NumberText.shortest(100 * report.coverage()) + "% HPD";
            columns.put("mean", estimate -> number(estimate.mean()));
            columns.put("sd", estimate -> number(estimate.sd()));
            columns.put(
                    interval + " from",
                    estimate -> number(Objects.requireNonNull(estimate.hpd()).get(0)));
            columns.put(
                    "to",
                    estimate -> number(Objects.requireNonNull(estimate.hpd()).get(1)));
            columns.put("R-hat", estimate -> estimate.rHat() == null ? "-" : NumberText.decimals(estimate.rHat(), 3));
            columns.put("ESS", estimate -> NumberText.decimals(Objects.requireNonNull(estimate.ess()), 0));
        } else if (report.parameters().values().stream().anyMatch(estimate -> estimate.sd() != null)) {
            columns.put("sd", estimate -> number(estimate.sd()));
        }
        return table(report.parameters(), columns);
    }

    /** The observed variables' moments in the data and in the model, with the header first. */
    static List<List<String>> moments(Fit fit) {
        Map<String, Function<Fit.Moments, String>> columns = new LinkedHashMap<>();
        // A demeaned series has a mean of rounding alone.
        columns.put(
                "mean, data",
                moments -> number(
                        Math.abs(moments.data().mean()) < 1e-12
                                ? 0
                                : moments.data().mean()));
        columns.put(
                "mean, model",
                moments -> number(
                        Math.abs(moments.model().mean()) < 1e-12
                                ? 0
                                : moments.model().mean()));
        columns.put("sd, data", moments -> number(moments.data().sd()));
        columns.put("sd, model", moments -> number(moments.model().sd()));
        columns.put("autocorr., data", moments -> number(moments.data().autocorrelation()));
        columns.put("autocorr., model", moments -> number(moments.model().autocorrelation()));
        return table(fit.moments(), columns);
    }

    /** The log densities that the report has, by description. */
    static Map<String, Double> densities(EstimationReport report) {
        String at = report.method() == EstimationReport.Method.EVALUATION ? "" : " at the mode";
        Map<String, Double> densities = new LinkedHashMap<>();
        densities.put("likelihood" + at, report.logLikelihood());
        Optional.ofNullable(report.logPosterior()).ifPresent(value -> densities.put("posterior" + at, value));
        Optional.ofNullable(report.laplace()).ifPresent(value -> densities.put("marginal likelihood, Laplace", value));
        Optional.ofNullable(report.harmonicMean())
                .ifPresent(value -> densities.put("marginal likelihood, modified harmonic mean", value));
        Optional.ofNullable(report.importanceSampling())
                .ifPresent(evidence -> densities.put(
                        "marginal likelihood, importance sampling (standard error "
                                + NumberText.significant(evidence.standardError(), 2) + ")",
                        evidence.value()));
        return densities;
    }

    private static <T> List<List<String>> table(Map<String, T> entries, Map<String, Function<T, String>> columns) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), columns.keySet().stream()).toList());
        entries.forEach((name, entry) -> rows.add(
                Stream.concat(Stream.of(name), columns.values().stream().map(column -> column.apply(entry)))
                        .toList()));
        return rows;
    }

    private static String prior(Estimate.@Nullable Prior prior) {
        return prior == null
                ? ""
                : prior.shape() + " (" + brief(prior.mean()) + ", " + (prior.sd() == null ? "inf" : brief(prior.sd()))
                        + ")";
    }

    private static String brief(double value) {
        return NumberText.shortest(Double.parseDouble(number(value)));
    }

    private static String number(@Nullable Double value) {
        return NumberText.significant(value, DIGITS);
    }
}
