package io.saddlepath.study.ranking;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.model.References;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The weights on variances that a model file states for its own optimal policy. */
public final class StatedLoss {
    private static final double ROUNDING = 1e-9;

    private StatedLoss() {}

    /** Those of {@code optim_weights}, or else of a {@code planner_objective} that is a sum of squares. Empty if it has neither, or they have cross terms. */
    public static Map<String, Double> of(ModFile file) {
        SymbolValues values = new SymbolValues(file, Map.of());
        file.statements().forEach(statement -> {
            if (statement instanceof Statement.Assignment assignment) {
                values.assign(assignment);
            }
        });
        Expr objective = file.defaults().objective();
        try {
            Map<String, Double> weights = file.defaults().weights().isEmpty() && objective != null
                    ? squares(file.model(), objective, values)
                    : diagonal(file.defaults().weights(), values);
            weights.values().removeIf(weight -> weight == 0);
            // An objective may be written as something to maximise.
            if (weights.values().stream().allMatch(weight -> weight < 0)) {
                weights.replaceAll((name, weight) -> -weight);
            }
            weights.replaceAll((name, weight) -> weight > 0 && Double.isFinite(weight)
                    ? new BigDecimal(weight).round(new MathContext(12)).doubleValue()
                    : Double.NaN);
            return weights.values().stream().allMatch(Double::isFinite) ? weights : Map.of();
        } catch (NoSolutionException | ModFileException unset) {
            return Map.of();
        }
    }

    private static Map<String, Double> diagonal(List<Statement.LossWeight> entries, SymbolValues values)
            throws NoSolutionException {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Statement.LossWeight entry : entries) {
            boolean usable = entry.first().equals(entry.second()) && isPlain(entry.value());
            weights.put(entry.first().name(), usable ? values.require(entry.value()) : Double.NaN);
        }
        return weights;
    }

    /** Each weight is half a second difference. The objective is then checked against the sum at a point where all variables move. */
    private static Map<String, Double> squares(Model model, Expr objective, SymbolValues values)
            throws NoSolutionException {
        Map<String, Double> weights = new LinkedHashMap<>();
        if (!isPlain(objective)) {
            return weights;
        }
        int count = model.endogenous().size();
        double[] probe = IntStream.range(0, count)
                .mapToDouble(i -> 2 + Math.sqrt(i + 2.0))
                .toArray();
        double origin = at(new double[count], objective, values);
        double sum = origin;
        for (int i = 0; i < count; i++) {
            double[] point = new double[count];
            point[i] = 1;
            double up = at(point, objective, values);
            point[i] = -1;
            double down = at(point, objective, values);
            double weight = (up + down) / 2 - origin;
            weights.put(model.endogenous().get(i).name(), weight);
            sum += weight * probe[i] * probe[i] + (up - down) / 2 * probe[i];
        }
        return Math.abs(at(probe, objective, values) - sum) <= ROUNDING * Math.abs(sum)
                ? weights
                : new LinkedHashMap<>();
    }

    private static double at(double[] variables, Expr objective, SymbolValues values) throws NoSolutionException {
        values.setVariables(variables);
        return values.require(objective);
    }

    private static boolean isPlain(Expr expr) {
        return References.in(expr).stream()
                .allMatch(use -> use.lead() == 0
                        && (use.symbol().kind() == Symbol.Kind.PARAMETER
                                || use.symbol().kind() == Symbol.Kind.ENDOGENOUS));
    }
}
