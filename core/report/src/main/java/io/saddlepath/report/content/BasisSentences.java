package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.report.text.Descriptions;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a ranking rests on, in words. */
public final class BasisSentences {
    private BasisSentences() {}

    public static Optional<String> of(Comparison comparison) {
        return Optional.ofNullable(comparison.basis())
                .map(basis -> Stream.of(
                                "Basis: "
                                        + (basis.units() == Basis.Units.LOGS
                                                ? "variables in logs, as the file's loglinear asks"
                                                : "variables in the model's own units"),
                                comparison.cells().stream()
                                                .anyMatch(cell -> !cell.binds().isEmpty() || cell.simulated() != null)
                                        ? "piecewise-linear paths under the model's constraints"
                                        : approximation(comparison.study(), basis),
                                switch (basis.shockSizes()) {
                                    case STUDY -> "shock sizes from the study";
                                    case CALIBRATION ->
                                        "shock sizes from the calibration or posterior, and otherwise from the model";
                                    case MODEL -> "shock sizes from the model";
                                },
                                comparison.study().models().isEmpty()
                                        ? ""
                                        : "losses averaged over "
                                                + Descriptions.count(
                                                        comparison
                                                                .study()
                                                                .models()
                                                                .size(),
                                                        "model"),
                                basis.optimizedByFile().isEmpty()
                                        ? ""
                                        : Descriptions.list(basis.optimizedByFile())
                                                + " at the optimum of the file's osr",
                                basis.welfareStart() == null
                                        ? "each scenario around its own steady state"
                                        : "conditional welfare from the steady state of " + basis.welfareStart())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ", "", ".")));
    }

    /** The warning that belongs with the ranking itself. */
    public static Optional<String> constraints(Comparison comparison) {
        return Optional.ofNullable(comparison.basis())
                .map(Basis::constraintsLeftOut)
                .filter(constraints -> !constraints.isEmpty())
                .map(constraints -> "The model's constraints were left out of this ranking, as if they never bound: "
                        + Descriptions.list(constraints) + ".");
    }

    private static String approximation(Study study, Basis basis) {
        String order = basis.order() == 1 ? "first order" : "second order";
        if (study.announced().isEmpty()) {
            return order;
        }
        return study.shocks().isEmpty() ? "exact paths" : order + ", and exact paths under announced shocks";
    }
}
