package io.saddlepath.study.sweep;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.contracts.study.WelfareMeasure;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.model.References;
import io.saddlepath.engine.policy.Households;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.FormulaParser;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.ModFile;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.analysis.Impulse;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.Questions;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** Household welfare in a study's scenarios, and its differences in terms of consumption. */
public final class Welfares {
    private static final int MOST_SECANT_STEPS = 50;

    /** A number from a solve, which may find no solution. */
    interface Measurement<T> {
        double of(T argument) throws NoSolutionException;
    }

    private final Study study;
    private final Household household;
    private final Map<String, ModelSolver> solvers;
    /** The shocks at their own sizes: welfare is not in the study's scaled units. */
    private final Analysis shocks;

    Welfares(Study study, Household household, Map<String, ModelSolver> solvers) {
        this.study = study;
        this.household = household;
        this.solvers = solvers;
        shocks = Questions.lossOnly(study);
    }

    /** The model with the household's utility in it. Throws {@link InvalidInputException} if the two do not fit. */
    public static ModFile attach(ModFile file, Household household) {
        Model model = file.model();
        Symbol consumption = model.endogenous()
                .get(Names.indexOf(
                        household.consumption(),
                        Solutions.names(model.endogenous()),
                        "variable",
                        "welfare.consumption"))
                .symbol();
        Expr utility;
        try {
            utility = FormulaParser.read(model, "utility", household.utility());
        } catch (ModFileException e) {
            throw new InvalidInputException("welfare.utility", e.reason());
        }
        if (References.in(utility).stream().noneMatch(use -> use.symbol().equals(consumption))) {
            throw new InvalidInputException(
                    "welfare.consumption", "the utility does not depend on '" + consumption.name() + "'");
        }
        if (literal(household.discount()).isEmpty()) {
            Names.indexOf(household.discount(), Solutions.names(model.parameters()), "parameter", "welfare.discount");
        }
        return Households.attach(file, utility, consumption);
    }

    private static OptionalDouble literal(String discount) {
        return discount.matches("[0-9]*\\.?[0-9]+")
                ? OptionalDouble.of(Double.parseDouble(discount))
                : OptionalDouble.empty();
    }

    String baseline() {
        return Objects.requireNonNullElse(
                household.baseline(), study.scenarios().keySet().iterator().next());
    }

    private double discount(SteadyState steadyState) {
        double discount = literal(household.discount()).orElseGet(() -> steadyState.parameter(household.discount()));
        if (!(discount > 0 && discount < 1)) {
            throw new InvalidInputException(
                    "welfare.discount", "must be between 0 and 1, not " + Phrases.number(discount));
        }
        return discount;
    }

    /** Welfare when only the named shock hits. One of the model's own that has no variance leaves the steady state. */
    Welfare under(SolvedModel solved, String shock) throws NoSolutionException {
        List<String> innovations =
                Solutions.names(solved.steadyState().model().file().model().exogenous());
        DMatrixRMaj loading = Impulse.all(shocks, innovations, solved.shockCovariance()).stream()
                .filter(impulse -> impulse.name().equals(shock))
                .map(Impulse::loading)
                .findFirst()
                .orElseGet(() -> new DMatrixRMaj(innovations.size(), 1));
        return Welfare.of(solved, loading, discount(solved.steadyState()));
    }

    static double measured(Welfare welfare, WelfareMeasure measure) {
        return measure == WelfareMeasure.CONDITIONAL ? welfare.conditional() : welfare.unconditional();
    }

    /** The percentage of consumption that the baseline's household, free of shocks, would lose to have this welfare. */
    double cost(double welfare, Map<String, Double> baselineParameters) {
        ModelSolver solver = Objects.requireNonNull(solvers.get(baseline()));
        return -gain(welfare, factor -> {
            SteadyState steady = solver.steadyState(withFactor(baselineParameters, factor));
            return steady.valueOf(solver.model().utilityVariable()) / (1 - discount(steady));
        });
    }

    /** The welfare of each cell that has a solution. The function gives a cell's parameters, best rule included. */
    List<WelfareCell> of(List<Cell> cells, Function<Cell, Map<String, Double>> parameters) throws NoSolutionException {
        Map<Cell, Welfare> found = new LinkedHashMap<>();
        for (Cell cell : cells) {
            if (cell.status() == Status.SOLVED || cell.status() == Status.NON_STATIONARY) {
                found.put(cell, in(cell, parameters.apply(cell)));
            }
        }
        List<WelfareCell> rows = new ArrayList<>();
        found.forEach((cell, welfare) -> {
            List<Cell> rivals = found.keySet().stream()
                    .filter(other -> other.contest().equals(cell.contest()))
                    .toList();
            Optional<Cell> baseline = rivals.stream()
                    .filter(other -> other.scenario().equals(baseline()))
                    .findFirst();
            Function<WelfareMeasure, Optional<Double>> gain = measure -> baseline.map(base -> gain(
                            measured(welfare, measure),
                            factor -> measured(in(base, withFactor(parameters.apply(base), factor)), measure)))
                    .filter(Double::isFinite);
            int rank = Cells.rank(
                    -welfare.conditional(),
                    rivals.stream()
                            .mapToDouble(other ->
                                    -Objects.requireNonNull(found.get(other)).conditional())
                            .toArray());
            rows.add(new WelfareCell(
                    cell.scenario(),
                    cell.shock(),
                    cell.weightSet(),
                    rank,
                    welfare.conditional(),
                    Double.isNaN(welfare.unconditional()) ? null : welfare.unconditional(),
                    gain.apply(WelfareMeasure.CONDITIONAL).orElse(null),
                    gain.apply(WelfareMeasure.UNCONDITIONAL).orElse(null)));
        });
        return rows;
    }

    private Welfare in(Cell cell, Map<String, Double> parameters) throws NoSolutionException {
        return under(Objects.requireNonNull(solvers.get(cell.scenario())).solve(parameters), cell.shock());
    }

    private static Map<String, Double> withFactor(Map<String, Double> parameters, double factor) {
        return Questions.overlay(parameters, Map.of(Households.CONSUMPTION_FACTOR, factor));
    }

    /** The percentage rise in consumption at which welfare is the target, by secants in the factor's log; NaN if none. */
    private static double gain(double target, Measurement<Double> welfareAt) {
        try {
            double before = 0;
            double gapBefore = welfareAt.of(1.0) - target;
            double now = gapBefore == 0 ? 0 : 0.01;
            for (int step = 0; step < MOST_SECANT_STEPS && Double.isFinite(gapBefore + now); step++) {
                if (Math.abs(now - before) <= 1e-12) {
                    return 100 * StrictMath.expm1(now) + 0.0;
                }
                double gap = welfareAt.of(StrictMath.exp(now)) - target;
                double next = gap == 0 ? now : now - gap * (now - before) / (gap - gapBefore);
                before = now;
                gapBefore = gap;
                now = next;
            }
            return Double.NaN;
        } catch (NoSolutionException utilityUndefined) {
            return Double.NaN;
        }
    }
}
