package io.saddlepath.engine.calibration;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The covariance matrix that a file's {@code shocks} blocks build up. */
public final class ShockCovariance {
    private final DMatrixRMaj matrix;
    private @Nullable Location lastBlock;

    public ShockCovariance(int shockCount) {
        matrix = new DMatrixRMaj(shockCount, shockCount);
    }

    /** As in Dynare, a correlation is turned into a covariance with the variances that hold at the end of its block. */
    public void apply(Statement.Shocks block, Workspace workspace) throws NoSolutionException {
        lastBlock = block.location();
        if (block.overwrite()) {
            matrix.zero();
        }
        for (Statement.ShockMoment moment : block.moments()) {
            if (moment.kind() != Statement.ShockMoment.Kind.CORRELATION) {
                set(moment, workspace);
            }
        }
        for (Statement.ShockMoment moment : block.moments()) {
            if (moment.kind() == Statement.ShockMoment.Kind.CORRELATION) {
                set(moment, workspace);
            }
        }
    }

    private void set(Statement.ShockMoment moment, Workspace workspace) throws NoSolutionException {
        if (moment.first().kind() != Symbol.Kind.EXOGENOUS) {
            // A measurement error on an observed variable matters to estimation alone.
            return;
        }
        int i = moment.first().index();
        int j = moment.second().index();
        double value = workspace.require(moment.value());
        double covariance = switch (moment.kind()) {
            case STANDARD_DEVIATION -> value * value;
            case VARIANCE, COVARIANCE -> value;
            case CORRELATION -> value * Math.sqrt(matrix.get(i, i) * matrix.get(j, j));
        };
        boolean impossible = moment.kind() == Statement.ShockMoment.Kind.CORRELATION && Math.abs(value) > 1;
        if (impossible || !Double.isFinite(covariance) || (i == j && covariance < 0)) {
            String what = moment.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String names = moment.first().name()
                    + (i == j ? "" : " and " + moment.second().name());
            throw new ModFileException(
                    moment.location(), "the " + what + " of " + names + " cannot be " + Phrases.number(value));
        }
        matrix.set(i, j, covariance);
        matrix.set(j, i, covariance);
    }

    /** The matrix as it stands. Throws a {@link ModFileException} if no shocks could have it. */
    public DMatrixRMaj matrix() {
        if (lastBlock != null && Cholesky.lower(matrix).isEmpty()) {
            throw new ModFileException(
                    lastBlock,
                    "these variances and covariances contradict each other: the shocks'"
                            + " covariance matrix is not positive semidefinite. Check that the correlations lie within -1 and 1 and fit together");
        }
        return matrix.copy();
    }
}
