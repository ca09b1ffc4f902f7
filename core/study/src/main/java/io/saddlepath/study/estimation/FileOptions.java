package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Scanning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The options of an {@code estimation} command. Each is honoured, changes no result, or is named to the user. */
public final class FileOptions {
    private static final String RANDOM_WALK = "random_walk_metropolis_hastings";

    private final Map<String, Statement.Option> given = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();
    private final Location command;
    private long seed;

    public FileOptions(EstimatedModel model) {
        command = model.estimation().location();
        for (Statement statement : model.earlier()) {
            if (statement instanceof Statement.Command earlier) {
                inherit(earlier);
            }
        }
        model.estimation().options().forEach(option -> given.put(option.name(), option));
        EstimationOptions.TABLE
                .check("estimation", List.copyOf(given.values()))
                .forEach(notice -> notices.add(notice.toString()));
        only("order", "1");
        only("kalman_algo", "0", "1", "2", "3", "4");
        only("lik_init", "1", "2", "3");
        only("prefilter", "0", "1");
        only(
                "posterior_sampling_method",
                RANDOM_WALK,
                "tailored_random_block_metropolis_hastings",
                "independent_metropolis_hastings",
                "slice",
                "hssmc",
                "dime");
        if (asksForAdaptiveSampling()) {
            notices.add("posterior_sampling_method="
                    + text("posterior_sampling_method").orElse("")
                    + " is taken as adaptive sampling to an effective sample of " + AdaptiveSampling.USUAL_ESS
                    + ", unless --ess asks for another or --draws alone for a random walk");
        }
        only("mcmc_jumping_covariance", "hessian");
        if (!has("heteroskedastic_filter")
                && !model.estimation().setup().volatilities().isEmpty()) {
            notices.add("as in Dynare, heteroskedastic_shocks has no effect without the option heteroskedastic_filter");
        }
        if (has("loglinear") && hasDiffusePrior()) {
            throw refusal("lik_init", "lik_init=2 is not supported with loglinear; write the model in logs");
        }
    }

    /** As in Dynare, {@code loglinear} stays in force after {@code stoch_simul}. */
    private void inherit(Statement.Command earlier) {
        for (Statement.Option option : earlier.options()) {
            if (option.name().equals("loglinear")) {
                given.compute(option.name(), (name, old) -> option.values().isEmpty() ? option : null);
            } else if (earlier.name().equals("set_dynare_seed")) {
                seed = option.values().stream()
                        .filter(value -> value.matches("[0-9]{1,18}"))
                        .mapToLong(Long::parseLong)
                        .findFirst()
                        .orElse(0);
            }
        }
    }

    private void only(String name, String... values) {
        if (has(name) && !List.of(values).contains(text(name).orElse(""))) {
            throw refusal(
                    name,
                    name + "=" + text(name).orElse("") + " is not supported; it can be " + String.join(" or ", values));
        }
    }

    public boolean has(String name) {
        return given.containsKey(name);
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name))
                .map(option ->
                        option.values().stream().findFirst().orElseThrow(() -> refusal(name, name + " needs a value")));
    }

    public int whole(String name, int absent, int least, int most) {
        double value = number(name, absent);
        if (has(name) && !(value == Math.rint(value) && value >= least && value <= most)) {
            throw refusal(
                    name,
                    name + " must be one whole number from " + least + " to " + most + ", not "
                            + text(name).orElse(""));
        }
        return (int) value;
    }

    /** A number strictly between two others. */
    public double between(String name, double absent, double above, double below) {
        double value = number(name, absent);
        if (!(value > above && value < below)) {
            throw refusal(
                    name,
                    name + " must be a number between " + Phrases.number(Math.max(above, 0)) + " and "
                            + Phrases.number(below) + ", not " + text(name).orElse(""));
        }
        return value;
    }

    private double number(String name, double absent) {
        return text(name)
                .map(text -> Scanning.signedNumber(text).orElse(Double.NaN))
                .orElse(absent);
    }

    boolean asksForAdaptiveSampling() {
        return !text("posterior_sampling_method").orElse(RANDOM_WALK).equals(RANDOM_WALK)
                && whole("mh_replic", 1, 0, Estimation.MAX_DRAWS) > 0;
    }

    boolean hasDiffusePrior() {
        return text("lik_init").equals(Optional.of("2")) && !has("diffuse_filter");
    }

    /** Older files ask for it by {@code lik_init=3}, or by the number of a diffuse filter. */
    boolean isExactlyDiffuse() {
        return has("diffuse_filter")
                || text("lik_init").equals(Optional.of("3"))
                || (!hasDiffusePrior() && text("kalman_algo").orElse("").matches("[34]"));
    }

    boolean demeans() {
        return text("prefilter").equals(Optional.of("1"));
    }

    /** Every optimiser of Dynare's stands for the one search here. */
    public boolean searchesMode() {
        return !text("mode_compute").equals(Optional.of("0"));
    }

    /** The horizons of the filtered variables that are asked for, with 0 for the updated ones. */
    public List<Integer> stepsAhead() {
        Set<Integer> steps =
                new TreeSet<>(has("filtered_vars") || has("filter_step_ahead") ? List.of(0, 1) : List.of());
        for (String part :
                text("filter_step_ahead").orElse("").replaceAll(" *: *", ":").split("[\\[\\], ]+", -1)) {
            if (!part.matches("|\\d{1,3}(:\\d{1,3})?")) {
                throw refusal("filter_step_ahead", "filter_step_ahead takes horizons below 1000, as in [1 4:8]");
            }
            if (!part.isEmpty()) {
                IntStream.rangeClosed(
                                Integer.parseInt(part.replaceFirst(":.*", "")),
                                Integer.parseInt(part.replaceFirst(".*:", "")))
                        .forEach(steps::add);
            }
        }
        return List.copyOf(steps);
    }

    public long seed() {
        return seed;
    }

    List<String> notices() {
        return notices;
    }

    /** At the option if it is given, else at the command. */
    public ModFileException refusal(String name, String reason) {
        return new ModFileException(
                Optional.ofNullable(given.get(name))
                        .map(Statement.Option::location)
                        .orElse(command),
                reason);
    }
}
