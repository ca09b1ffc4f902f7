package io.saddlepath.contracts.run;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The first perfect-foresight simulation of a model file. See {@link Step.Foresight} for its parts.
 *
 * @param residual null if there is no path
 */
public record ForesightReport(
        Status status,
        @Nullable Problem problem,
        Map<String, List<Double>> paths,
        Map<String, List<Double>> shocks,
        Map<String, Double> terminal,
        @Nullable Double residual,
        List<String> notices,
        Provenance provenance) {
    public ForesightReport {
        paths = Fields.map("paths", paths);
        shocks = Fields.map("shocks", shocks);
        terminal = Fields.map("terminal", terminal);
        notices = Fields.list("notices", notices);
    }

    /** From the first simulation among a run's steps. */
    public static ForesightReport of(RunReport run) {
        Optional<Step.Foresight> first = run.steps().stream()
                .filter(Step.Foresight.class::isInstance)
                .map(Step.Foresight.class::cast)
                .findFirst();
        return new ForesightReport(
                run.status(),
                run.problem(),
                first.map(Step.Foresight::paths).orElse(Map.of()),
                first.map(Step.Foresight::shocks).orElse(Map.of()),
                first.map(Step.Foresight::terminal).orElse(Map.of()),
                first.map(Step.Foresight::residual).orElse(null),
                run.notices(),
                run.provenance());
    }
}
