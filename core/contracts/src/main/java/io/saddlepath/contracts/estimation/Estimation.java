package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What may be chosen about an estimation beside the model file's own {@code estimation} command.
 *
 * @param transforms for a series, the steps that make the observed variable of it, such as {@code log} and {@code hp:1600}
 * @param start starting values by name, in place of the file's; the content of its {@code mode_file}, if it names one
 * @param hessian of minus the log posterior at {@code start}, in its order; used if the file has {@code mode_compute=0}
 * @param draws for each chain, burn-in included; if absent, {@code mh_replic}
 * @param chains if absent, {@code mh_nblocks}
 * @param seed if absent, that of {@code set_dynare_seed}, or 0
 * @param evaluate whether only to give the posterior at the starting values
 *
 * @param ess the effective sample that every unknown is to reach; {@code draws} is then the most for each chain
 *
 */
public record Estimation(
        Map<String, List<String>> transforms,
        Map<String, Double> start,
        List<List<Double>> hessian,
        @Nullable Integer draws,
        @Nullable Integer chains,
        @Nullable Long seed,
        Boolean evaluate,
        @Nullable Integer ess) {
    public static final int MAX_DRAWS = 10_000_000;
    public static final int MAX_CHAINS = 64;
    public static final int LEAST_ESS = 10;

    /** The file's estimation, as it stands. */
    public static final Estimation AS_WRITTEN = new Estimation(Map.of(), Map.of(), List.of(), null, null, null, false);

    public Estimation {
        transforms = Fields.map("transforms", transforms);
        transforms.forEach((name, steps) -> Fields.list("transforms." + name, steps));
        start = Fields.numbers("start", start);
        hessian = hessian == null || hessian.isEmpty() ? List.of() : Numbers.table("hessian", hessian, start.size());
        if (!hessian.isEmpty() && hessian.size() != start.size()) {
            throw new InvalidInputException("hessian", "it has a row and a column for each starting value");
        }
        Fields.between("draws", draws, 0, 0, MAX_DRAWS);
        Fields.between("chains", chains, 1, 1, MAX_CHAINS);
        evaluate = Objects.requireNonNullElse(evaluate, false);
        Fields.between("ess", ess, LEAST_ESS, LEAST_ESS, MAX_DRAWS);
    }

    public Estimation(
            Map<String, List<String>> transforms,
            Map<String, Double> start,
            List<List<Double>> hessian,
            @Nullable Integer draws,
            @Nullable Integer chains,
            @Nullable Long seed,
            Boolean evaluate) {
        this(transforms, start, hessian, draws, chains, seed, evaluate, null);
    }
}
