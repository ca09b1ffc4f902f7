package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Schur;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A solution of a linearised model that is not yet known to be accurate, stable or the only one. */
final class CandidateSolution {
    private final LinearModel model;
    private final double[][] rule;
    private final Supplier<DMatrixRMaj> onFuture;
    private final double residual;
    private @Nullable List<Root> kept;
    private @Nullable List<Root> excluded;

    /**
     * Measures the residual.
     *
     * @param rule each variable's coefficients on the states and then on the shocks
     * @param onFuture gives a matrix whose eigenvalues are the reciprocals of the roots that the rule leaves out
     */
    CandidateSolution(LinearModel model, double[][] rule, Supplier<DMatrixRMaj> onFuture) {
        this.model = model;
        this.rule = rule;
        this.onFuture = onFuture;
        residual = model.residual(rule);
    }

    /** The whole solution that {@code f(t) = forwardRule * b(t-1)} implies, unless it implies none. */
    static Optional<CandidateSolution> of(LinearModel model, DMatrixRMaj forwardRule) {
        return BlockLu.of(model.currentGiven(forwardRule)).map(current -> {
            DMatrixRMaj given = Matrices.sideBySide(model.lagged(), model.shocks());
            return new CandidateSolution(
                    model,
                    Rows.of(Matrices.scaled(-1, current.solve(given))),
                    () -> Matrices.rows(Matrices.scaled(-1, current.solve(model.led())), model.forward()));
        });
    }

    double residual() {
        return residual;
    }

    DMatrixRMaj transition() {
        return Rows.matrix(Rows.select(rule, model.backward()), 0, model.backward().length);
    }

    /** The roots of the rule's own transition. */
    synchronized List<Root> keptRoots() {
        if (kept == null) {
            kept = Schur.roots(transition());
        }
        return kept;
    }

    synchronized List<Root> excludedRoots() {
        if (excluded == null) {
            excluded =
                    Schur.roots(onFuture.get()).stream().map(Root::reciprocal).toList();
        }
        return excluded;
    }

    StateSpace system(int[] variables) {
        return model.system(rule, variables);
    }

    DecisionRule accepted(Supplier<List<Root>> roots, DecisionRule.Method method) {
        CompanionForm companion = model.companion();
        return new DecisionRule(
                system(Matrices.range(
                        0, companion.model().file().model().endogenous().size())),
                () -> system(Matrices.range(0, model.size())),
                companion.states(),
                model.forward().length,
                roots,
                method,
                residual);
    }
}
