package io.saddlepath.engine.calibration;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.EstimationSetup.Target;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * The covariance matrix that a file's {@code shocks} blocks build up, of the shocks or of the measurement errors.
 *
 * <p>As in Dynare, {@code corr e, u = r} does two things. It sets the covariance from the variances that hold at the
 * end of its block, and a later block's {@code stderr} leaves that covariance alone. And r is remembered: once any
 * deviation or correlation is estimated, the covariance is r times the two deviations as they then are.
 */
public final class ShockCovariance {
    private final List<Symbol> members;
    private final Map<Target, Double> given;
    private final DMatrixRMaj matrix;
    /** What {@code corr} last gave for each pair, or zero. */
    private final DMatrixRMaj correlations;

    /** Where a contradiction is reported: the last block, or the model if there is none. */
    private Location source;

    /** The given deviations and correlations replace the file's, as estimated ones do. */
    public ShockCovariance(List<Symbol> members, Map<Target, Double> given, Location model) {
        source = model;
        this.members = members;
        this.given = given;
        matrix = new DMatrixRMaj(members.size(), members.size());
        correlations = matrix.createLike();
    }

    /** One that no block has touched yet, with the same given values. */
    public ShockCovariance blank() {
        return new ShockCovariance(members, given, source);
    }

    /** A copy for other members. Those that this one lacks have no variance. */
    public ShockCovariance among(List<Symbol> others) {
        ShockCovariance copy = new ShockCovariance(others, Map.of(), source);
        int[] places = others.stream().mapToInt(members::indexOf).toArray();
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                if (places[i] >= 0 && places[j] >= 0) {
                    copy.matrix.set(i, j, matrix.get(places[i], places[j]));
                    copy.correlations.set(i, j, correlations.get(places[i], places[j]));
                }
            }
        }
        return copy;
    }

    /** Takes the block's lines that concern the members. */
    public void apply(Statement.Shocks block, SymbolValues workspace) throws NoSolutionException {
        source = block.location();
        if (block.overwrite()) {
            matrix.zero();
            correlations.zero();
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

    private void set(Statement.ShockMoment moment, SymbolValues workspace) throws NoSolutionException {
        int i = members.indexOf(moment.first());
        int j = members.indexOf(moment.second());
        if (i < 0 || j < 0) {
            return;
        }
        double value = workspace.require(moment.value());
        double covariance = switch (moment.kind()) {
            case STANDARD_DEVIATION -> value * value;
            case VARIANCE, COVARIANCE -> value;
            case CORRELATION -> value * Math.sqrt(matrix.get(i, i) * matrix.get(j, j));
        };
        boolean isCorrelation = moment.kind() == Statement.ShockMoment.Kind.CORRELATION;
        if ((isCorrelation && Math.abs(value) > 1) || !Double.isFinite(covariance) || (i == j && covariance < 0)) {
            String what = moment.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String names = moment.first().name()
                    + (i == j ? "" : " and " + moment.second().name());
            throw new ModFileException(
                    moment.location(), "the " + what + " of " + names + " cannot be " + Phrases.number(value));
        }
        setPair(matrix, i, j, covariance);
        if (isCorrelation) {
            setPair(correlations, i, j, value);
        }
    }

    /** The matrix as it stands, whether or not any shocks could have it. */
    public DMatrixRMaj unchecked() {
        return with(given);
    }

    /** The matrix as it stands. Throws a {@link ModFileException} if no shocks could have it. */
    public DMatrixRMaj matrix() {
        DMatrixRMaj covariance = with(given);
        if (!Cholesky.isSemidefinite(covariance)) {
            String outside = given.isEmpty()
                    ? ""
                    : ", with "
                            + Phrases.list(given.entrySet().stream()
                                    .map(value -> value.getKey().name() + " = " + Phrases.number(value.getValue()))
                                    .toList())
                            + ",";
            throw new ModFileException(
                    source,
                    "these variances and covariances" + outside + " contradict each other: the shocks'"
                            + " covariance matrix is not positive semidefinite. Check that the correlations lie within -1 and 1 and fit together");
        }
        return covariance;
    }

    /** The file's matrix at estimated deviations and correlations of the members. It need not be positive semidefinite. */
    public DMatrixRMaj with(Map<Target, Double> estimated) {
        DMatrixRMaj covariance = matrix.copy();
        if (estimated.isEmpty()) {
            return covariance;
        }
        DMatrixRMaj pairs = correlations.copy();
        estimated.forEach((target, value) -> {
            int i = members.indexOf(target.first());
            int j = members.indexOf(target.second());
            setPair(covariance, i, j, i == j ? value * value : 0);
            setPair(pairs, i, j, value);
        });
        for (int i = 0; i < members.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (pairs.get(i, j) != 0) {
                    double sizes = Math.sqrt(covariance.get(i, i)) * Math.sqrt(covariance.get(j, j));
                    setPair(covariance, i, j, pairs.get(i, j) * sizes);
                }
            }
        }
        return covariance;
    }

    /** The block that would bring the matrix to {@link #with} these values. */
    public Statement.Shocks changesTo(Map<Target, Double> estimated, Location at) {
        DMatrixRMaj changed = with(estimated);
        List<Statement.ShockMoment> moments = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            for (int j = 0; j <= i; j++) {
                if (changed.get(i, j) != 0 || matrix.get(i, j) != 0) {
                    moments.add(new Statement.ShockMoment(
                            i == j ? Statement.ShockMoment.Kind.VARIANCE : Statement.ShockMoment.Kind.COVARIANCE,
                            members.get(i),
                            members.get(j),
                            new Expr.Constant(changed.get(i, j)),
                            at));
                }
            }
        }
        estimated.forEach((target, value) -> {
            if (target.kind() == Target.Kind.CORRELATION) {
                moments.add(new Statement.ShockMoment(
                        Statement.ShockMoment.Kind.CORRELATION,
                        target.first(),
                        target.second(),
                        new Expr.Constant(value),
                        at));
            }
        });
        return new Statement.Shocks(moments, false, at);
    }

    /** The deviation or the {@code corr} that the file gives, or NaN if it gives none. */
    public double calibrated(Target target) {
        int i = members.indexOf(target.first());
        int j = members.indexOf(target.second());
        double value = i == j ? Math.sqrt(matrix.get(i, i)) : correlations.get(i, j);
        return value == 0 ? Double.NaN : value;
    }

    private static void setPair(DMatrixRMaj symmetric, int i, int j, double value) {
        symmetric.set(i, j, value);
        symmetric.set(j, i, value);
    }
}
