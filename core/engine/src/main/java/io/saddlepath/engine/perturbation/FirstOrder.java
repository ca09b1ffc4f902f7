package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Pencil;
import io.saddlepath.engine.linalg.Root;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves a linearised model, and establishes that the solution is the only stable one.
 *
 * <p>Any solution {@code y(t) = P b(t-1)} splits the model's roots into those of P's own transition and the reciprocals
 * of the eigenvalues of {@code -M^-1 led}, where M is {@link LinearModel#currentGiven}. It is the unique stable solution
 * if the first are all stable and the second all unstable (Binder and Pesaran, 1997). Doubling's answer is accepted
 * only on that test. If it fails and the count of stable roots is plainly wrong, that is the verdict; in every other case
 * ordered QZ gives it.
 */
public final class FirstOrder {
    /** Roots up to this modulus count as stable, so that a unit root does despite rounding. */
    public static final double STABILITY_LIMIT = 1 + 1e-6;

    /** From this modulus on a stable root counts as a unit root. Files often have 0.999999, which rounding must not put on both sides. */
    public static final double UNIT_ROOT = 1 - 1.05e-6;

    private static final double DOUBLING_TOLERANCE = 1e-13;
    private static final double REFINABLE = 1e-6;
    private static final double UNIT_ROOT_ERROR = 1e-10;
    private static final double CLEAR_MARGIN = 1e-4;
    private static final double QZ_TOLERANCE = 1e-8;
    private static final double TRACE_TOLERANCE = 1e-6;
    /** Growth factors that are roots of no real model. If both are, every number is, and the equations are dependent. */
    private static final double[] ARBITRARY_GROWTH = {-0.9137, 1.0831};

    private final LinearModel model;

    public FirstOrder(LinearModel model) {
        this.model = model;
    }

    public DecisionRule solve() throws NoSolutionException {
        Optional<Split> split = split();
        if (split.isPresent() && split.get().isUnique()) {
            return split.get().rule();
        }
        int surplus = surplus(split);
        if (surplus != 0) {
            // QZ is slow, and only the reason needs it.
            throw notUnique(surplus, () -> reason(surplus));
        }
        return byQz();
    }

    /** How many more stable roots there are than states. 0 also if a root is too near the limit to be counted without QZ. */
    private int surplus(Optional<Split> split) {
        try {
            return split.map(Split::roots)
                    .or(() -> Doubling.roots(model, ARBITRARY_GROWTH[0]))
                    .filter(roots -> roots.stream().allMatch(FirstOrder::isClear))
                    .map(roots ->
                            (int) roots.stream().filter(FirstOrder::isStable).count() - model.backward().length)
                    .orElse(0);
        } catch (ArithmeticException notConverged) {
            return 0;
        }
    }

    private static boolean isClear(Root root) {
        double distance = Math.abs(root.modulus() - 1);
        return distance <= UNIT_ROOT_ERROR || distance >= CLEAR_MARGIN;
    }

    private String reason(int surplus) {
        try {
            return reason(surplus, byModulus(stableSubspace().roots()));
        } catch (NoSolutionException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private String reason(int surplus, List<Root> roots) {
        DeterminacyDiagnosis diagnosis = new DeterminacyDiagnosis(model);
        return surplus > 0 ? diagnosis.indeterminate(roots, surplus) : diagnosis.explosive(roots, -surplus);
    }

    private static NoSolutionException notUnique(int surplus, Supplier<String> reason) {
        return new NoSolutionException(
                surplus > 0 ? NoSolutionException.Kind.INDETERMINATE : NoSolutionException.Kind.EXPLOSIVE, reason);
    }

    /** All roots by modulus, whatever the verdict. */
    public List<Root> roots() throws NoSolutionException {
        Optional<DecisionRule> quick = byDoubling();
        return quick.isPresent()
                ? quick.get().roots()
                : byModulus(stableSubspace().roots());
    }

    public int forwardVariables() {
        return model.forward().length;
    }

    Optional<DecisionRule> byDoubling() {
        return split().filter(Split::isUnique).map(Split::rule);
    }

    /** The same for these variables alone. */
    Optional<StateSpace> systemByDoubling(int[] variables) {
        return split().filter(Split::isUnique).map(found -> found.candidate().system(variables));
    }

    private Optional<Split> split() {
        return Doubling.converge(model)
                .flatMap(Split::of)
                .flatMap(first -> first.residual() > DOUBLING_TOLERANCE && first.residual() < REFINABLE
                        ? first.doubling().refined().flatMap(Split::of)
                        : Optional.of(first))
                .filter(found -> found.residual() <= DOUBLING_TOLERANCE);
    }

    /** A solution, which splits the roots into those that it keeps and those that it excludes. */
    private record Split(CandidateSolution candidate, Doubling doubling) {
        static Optional<Split> of(Doubling doubling) {
            return doubling.candidate().map(candidate -> new Split(candidate, doubling));
        }

        double residual() {
            return candidate.residual();
        }

        boolean isUnique() {
            try {
                return (doubling.provesUnique()
                                || candidate.excludedRoots().stream().noneMatch(FirstOrder::isStable))
                        && (doubling.provesStable()
                                || candidate.keptRoots().stream().allMatch(FirstOrder::isStable));
            } catch (ArithmeticException notConverged) {
                return false;
            }
        }

        private List<Root> roots() {
            return byModulus(Stream.concat(candidate.keptRoots().stream(), candidate.excludedRoots().stream())
                    .toList());
        }

        DecisionRule rule() {
            return candidate.accepted(this::roots, DecisionRule.Method.DOUBLING);
        }
    }

    DecisionRule byQz() throws NoSolutionException {
        Pencil.Subspace stable = stableSubspace();
        List<Root> roots = byModulus(stable.roots());
        DeterminacyDiagnosis diagnosis = new DeterminacyDiagnosis(model);
        int surplus = stable.basis().numCols - model.backward().length;
        if (surplus != 0) {
            throw notUnique(surplus, () -> reason(surplus, roots));
        }
        CandidateSolution candidate = QzMethod.forwardRule(stable.basis())
                .flatMap(rule -> CandidateSolution.of(model, rule))
                .orElseThrow(
                        () -> new NoSolutionException(NoSolutionException.Kind.RANK_FAILURE, diagnosis::rankFailure));
        if (!hasRoots(candidate, roots.subList(0, model.backward().length))) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.RANK_FAILURE,
                    () -> "rank failure: the rank condition holds so narrowly that the"
                            + " decision rule cannot be computed accurately. Look for nearly redundant equations or states");
        }
        return candidate.accepted(() -> roots, DecisionRule.Method.QZ);
    }

    static boolean isStable(Root root) {
        return root.modulus() <= STABILITY_LIMIT;
    }

    private Pencil.Subspace stableSubspace() throws NoSolutionException {
        if (Arrays.stream(ARBITRARY_GROWTH)
                .allMatch(growth -> BlockLu.of(model.atGrowth(growth)).isEmpty())) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.RANK_FAILURE,
                    () -> new DeterminacyDiagnosis(model).dependentEquations(model.atGrowth(ARBITRARY_GROWTH[0])));
        }
        try {
            return QzMethod.pencil(model).subspace(FirstOrder::isStable);
        } catch (ArithmeticException e) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.RANK_FAILURE,
                    () -> "rank failure: the model is too close to singular"
                            + " to separate its stable from its unstable roots (" + e.getMessage()
                            + "). Look for nearly redundant equations");
        }
    }

    static List<Root> byModulus(List<Root> roots) {
        return roots.stream()
                .sorted(Comparator.comparingDouble(Root::modulus).thenComparingDouble(Root::imaginary))
                .toList();
    }

    /** Whether a rule solves the model to rounding, and its transition has the given roots, as their sum shows. */
    private static boolean hasRoots(CandidateSolution candidate, List<Root> stable) {
        DMatrixRMaj transition = candidate.transition();
        double sum = stable.stream().mapToDouble(Root::real).sum();
        return candidate.residual() <= QZ_TOLERANCE * Math.max(1, Matrices.largest(transition))
                && Math.abs(CommonOps_DDRM.trace(transition) - sum) <= TRACE_TOLERANCE;
    }
}
