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
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.policy.Households;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.engine.policy.TransitionWelfare;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.study.analysis.Impulse;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.HouseholdFormulas;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Household welfare in a study's scenarios, and its differences in terms of consumption. */
public final class StudyWelfare {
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

    StudyWelfare(Study study, Household household, Map<String, ModelSolver> solvers) {
        this.study = study;
        this.household = household;
        this.solvers = solvers;
        shocks = StudyAnalyses.lossOnly(study, false);
    }

    String baseline() {
        return Objects.requireNonNullElse(
                household.baseline(), study.scenarios().keySet().iterator().next());
    }

    private double discount(SteadyState steadyState) {
        double discount = HouseholdFormulas.literal(household.discount())
                .orElseGet(() -> steadyState.parameter(household.discount()));
        if (!(discount > 0 && discount < 1)) {
            throw new InvalidInputException(
                    "welfare.discount", "must be between 0 and 1, not " + Phrases.number(discount));
        }
        return discount;
    }

    /** Welfare when only the named shock hits. One of the model's own that has no variance leaves the steady state. */
    Welfare under(SolvedModel solved, String shock, InitialState start) throws NoSolutionException {
        List<String> innovations =
                Solutions.names(solved.steadyState().model().file().model().exogenous());
        DMatrixRMaj loading = Impulse.all(shocks, innovations, solved.shockCovariance()).stream()
                .filter(impulse -> impulse.name().equals(shock))
                .map(Impulse::loading)
                .findFirst()
                .orElseGet(() -> new DMatrixRMaj(innovations.size(), 1));
        double discount = discount(solved.steadyState());
        Welfare welfare = Welfare.of(solved, loading, discount, start);
        try {
            OptionalDouble exact = TransitionWelfare.of(solved, discount, start);
            return exact.isPresent() ? welfare.withTransition(exact.getAsDouble()) : welfare;
        } catch (NoSolutionException reportedByCautions) {
            return welfare;
        }
    }

    /** The baseline's steady state before any search, from which every scenario starts. Nothing if it has none. */
    Optional<SteadyState> origin(Map<String, Double> baselineParameters) {
        ModelSolver solver = Objects.requireNonNull(solvers.get(baseline()));
        Map<String, Double> unset = BestRule.middle(study.searchedIn(baseline()));
        unset.keySet().removeAll(solver.calibration(baselineParameters).keySet());
        try {
            return Optional.of(solver.steadyState(StudyAnalyses.overlay(baselineParameters, unset)));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    InitialState start(Map<String, Double> baselineParameters) {
        return origin(baselineParameters).map(InitialState::at).orElse(InitialState.OWN_STEADY_STATE);
    }

    /** What limits the trust in a scenario's welfare. */
    List<String> cautions(SolvedModel solved, Map<String, Double> baselineParameters) {
        List<String> cautions = new ArrayList<>();
        List<String> linearised = solved.steadyState().linearisedEquations();
        if (!linearised.isEmpty()) {
            cautions.add(
                    "second-order welfare is not reliable, because these look linearised and so have lost their curvature: "
                            + Phrases.list(linearised));
        }
        Optional<SteadyState> origin = origin(baselineParameters);
        if (origin.isEmpty()) {
            cautions.add(
                    baseline()
                            + " has no steady state to start from, so conditional welfare starts from each scenario's own and leaves the transition out");
            return cautions;
        }
        List<String> unshared = solved.rule().states().stream()
                .map(DatedName::name)
                .distinct()
                .filter(state -> solved.steadyState().level(state).isPresent()
                        && origin.get().level(state).isEmpty())
                .toList();
        if (!unshared.isEmpty()) {
            cautions.add(
                    "the model of " + baseline() + " has no " + Phrases.list(unshared)
                            + ", so conditional welfare takes the scenario's own steady state for these, and counts no transition in them");
        }
        try {
            TransitionWelfare.of(solved, discount(solved.steadyState()), InitialState.at(origin.get()));
        } catch (NoSolutionException e) {
            cautions.add("the transition from the steady state of " + baseline()
                    + " is valued only to second order, which is unreliable if the two lie far apart: "
                    + e.getMessage());
        }
        return cautions;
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
    List<WelfareCell> of(List<Cell> cells, Function<Cell, Map<String, Double>> parameters, InitialState start)
            throws NoSolutionException {
        Map<Cell, Welfare> found = new LinkedHashMap<>();
        for (Cell cell : cells) {
            if (cell.status() == Status.SOLVED || cell.status() == Status.NON_STATIONARY) {
                found.put(cell, in(cell, parameters.apply(cell), start));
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
            Function<ToDoubleFunction<Welfare>, Optional<Double>> gain = measure -> baseline.map(base -> gain(
                            measure.applyAsDouble(welfare),
                            factor ->
                                    measure.applyAsDouble(in(base, withFactor(parameters.apply(base), factor), start))))
                    .filter(Double::isFinite);
            Optional<Double> conditionalGain = gain.apply(Welfare::conditional);
            boolean noTransition = Stream.concat(Stream.of(welfare), baseline.map(found::get).stream())
                    .allMatch(each -> each.conditional() == each.fromSteadyState());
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
                    conditionalGain.orElse(null),
                    gain.apply(Welfare::unconditional).orElse(null),
                    welfare.fromSteadyState(),
                    (noTransition ? conditionalGain : gain.apply(Welfare::fromSteadyState)).orElse(null)));
        });
        return rows;
    }

    private Welfare in(Cell cell, Map<String, Double> parameters, InitialState start) throws NoSolutionException {
        return under(Objects.requireNonNull(solvers.get(cell.scenario())).solve(parameters), cell.shock(), start);
    }

    private static Map<String, Double> withFactor(Map<String, Double> parameters, double factor) {
        return StudyAnalyses.overlay(parameters, Map.of(Households.CONSUMPTION_FACTOR, factor));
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
