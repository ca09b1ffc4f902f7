package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.LeastSquares;
import io.saddlepath.engine.linalg.Pencil;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.model.EquationSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Says in the model's own names why it has no unique stable solution, and what usually mends that. */
final class DeterminacyDiagnosis {
    private static final int ROOTS_SHOWN = 4;
    private static final double NOTABLE_SHARE = 0.05;

    private final LinearModel model;
    private final List<DatedName> variables;

    DeterminacyDiagnosis(LinearModel model) {
        this.model = model;
        variables = model.companion().variables();
    }

    String indeterminate(List<Root> roots, int surplus) {
        List<Pencil.Mode> offending = offending(QzMethod.pencil(model).modes(), true, surplus);
        String remedy = TimingHints.stocksWithLead(model.companion().model(), loading(offending))
                .orElse("Usually a policy rule reacts too weakly (the Taylor principle), nothing anchors a nominal"
                        + " variable, or a lead stands where a lag belongs");
        return "indeterminate (many stable solutions): " + counts(roots) + describe(offending, "stable") + remedy;
    }

    String explosive(List<Root> roots, int surplus) {
        List<Pencil.Mode> offending = offending(QzMethod.pencil(model).modes(), false, surplus);
        String remedy = TimingHints.stocksLaggedTwice(model.companion().model(), loading(offending))
                .orElse("Usually a persistence parameter exceeds 1, a stock such as debt has no feedback that"
                        + " stabilises it, or a variable that should look forward is written with a lag");
        return "explosive (no stable solution): " + counts(roots) + describe(offending, "unstable") + remedy;
    }

    String rankFailure() {
        List<Pencil.Mode> modes = QzMethod.pencil(model).modes();
        return "rank failure: " + counts(modes.stream().map(Pencil.Mode::root).toList())
                + "The counts match, but the forward-looking variables cannot offset the unstable roots. "
                + describe(offending(modes, false, 1), "unstable") + describe(offending(modes, true, 1), "stable")
                + "Usually one part of the model is explosive while another is indeterminate: check each part's timing"
                + " and parameters";
    }

    String dependentEquations(DMatrixRMaj singular) {
        EquationSet equations = model.companion().model().dynamic();
        int[] dependent = Arrays.stream(LeastSquares.dependentRows(singular))
                .filter(i -> i < equations.size())
                .toArray();
        if (dependent.length == 0) {
            return "rank failure: the linearised equations are dependent, or nearly so. Look for an equation that follows from the others";
        }
        return "rank failure: " + Phrases.list(dependent, equations::label)
                + (dependent.length == 1 ? " says nothing at first order" : " are dependent")
                + ", so nothing determines "
                + Phrases.list(
                        LeastSquares.dependentColumns(singular),
                        j -> variables.get(j).name())
                + ". Replace the redundant equation (by Walras's law, one market-clearing condition follows from the"
                + " rest), or look for a coefficient that is zero";
    }

    private String counts(List<Root> roots) {
        int unstable =
                (int) roots.stream().filter(root -> !FirstOrder.isStable(root)).count();
        int[] forward = model.forward();
        List<String> nearest = roots.stream()
                .map(Root::modulus)
                .sorted(Comparator.comparingDouble(modulus -> Math.abs(modulus - 1)))
                .limit(ROOTS_SHOWN)
                .sorted()
                .map(Phrases::number)
                .toList();
        return Phrases.count(unstable, "unstable root") + " for "
                + Phrases.count(forward.length, "forward-looking variable")
                + (forward.length == 0
                        ? ""
                        : " (" + Phrases.list(forward, j -> variables.get(j).toString()) + ")")
                + ". The roots nearest 1 have modulus " + Phrases.list(nearest) + ". ";
    }

    /**
     * The roots most likely on the wrong side: stable ones that belong to forward-looking variables, or unstable ones
     * that belong to states. Among equals, the one nearest 1.
     */
    private List<Pencil.Mode> offending(List<Pencil.Mode> modes, boolean stable, int count) {
        int states = model.backward().length;
        ToDoubleFunction<Pencil.Mode> misplaced = mode -> {
            List<Double> shares = stable
                    ? mode.shares().subList(states, mode.shares().size())
                    : mode.shares().subList(0, states);
            return Math.rint(
                    10 * shares.stream().mapToDouble(Double::doubleValue).sum());
        };
        return modes.stream()
                .filter(mode -> FirstOrder.isStable(mode.root()) == stable)
                .sorted(Comparator.comparingDouble(misplaced)
                        .reversed()
                        .thenComparingDouble(mode -> Math.abs(mode.root().modulus() - 1)))
                .limit(Math.min(count, ROOTS_SHOWN))
                .toList();
    }

    private String describe(List<Pencil.Mode> offending, String side) {
        return offending.stream()
                .filter(mode -> !loading(List.of(mode)).isEmpty())
                .map(mode -> "The " + side + " root "
                        + Phrases.number(mode.root().modulus()) + " looks out of place; it belongs mainly to "
                        + Phrases.list(loading(List.of(mode))) + ". ")
                .distinct()
                .collect(Collectors.joining());
    }

    /** The variables with a notable share in the modes, largest first. */
    private List<String> loading(List<Pencil.Mode> modes) {
        int[] columns = IntStream.concat(Arrays.stream(model.backward()), Arrays.stream(model.forward()))
                .toArray();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Pencil.Mode mode : modes) {
            for (int i = 0; i < columns.length; i++) {
                shares.merge(variables.get(columns[i]).name(), mode.shares().get(i), Double::sum);
            }
        }
        double largest =
                shares.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        return shares.entrySet().stream()
                .filter(share -> share.getValue() > NOTABLE_SHARE * largest)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
