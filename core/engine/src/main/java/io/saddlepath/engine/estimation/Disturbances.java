package io.saddlepath.engine.estimation;

import io.saddlepath.engine.calibration.Workspace;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The calibrated covariances of the shocks, or of the measurement errors. As in Dynare, when a deviation is estimated a
 * pair given by {@code corr} keeps its correlation, and one given by {@code var} keeps its covariance.
 */
final class Disturbances {
    private final List<Symbol> members;
    /** Variances on the diagonal; beside it covariances, or correlations where {@link #correlated} says so. */
    private final DMatrixRMaj moments;

    private final BitSet correlated = new BitSet();

    Disturbances(List<Symbol> members) {
        this.members = members;
        moments = new DMatrixRMaj(members.size(), members.size());
    }

    Disturbances copy() {
        Disturbances copy = new Disturbances(members);
        copy.moments.setTo(moments);
        copy.correlated.or(correlated);
        return copy;
    }

    void apply(Statement.Shocks block, Workspace values) throws NoSolutionException {
        if (block.overwrite()) {
            moments.zero();
        }
        for (Statement.ShockMoment moment : block.moments()) {
            if (members.contains(moment.first()) && members.contains(moment.second())) {
                double value = values.require(moment.value());
                set(
                        moment.first(),
                        moment.second(),
                        moment.kind() == Statement.ShockMoment.Kind.STANDARD_DEVIATION ? value * value : value,
                        moment.kind() == Statement.ShockMoment.Kind.CORRELATION);
            }
        }
    }

    void set(EstimationSetup.Target target, double value) {
        boolean isCorrelation = target.kind() == EstimationSetup.Target.Kind.CORRELATION;
        set(target.first(), target.second(), isCorrelation ? value : value * value, isCorrelation);
    }

    private void set(Symbol first, Symbol second, double value, boolean isCorrelation) {
        int i = members.indexOf(first);
        int j = members.indexOf(second);
        moments.set(i, j, value);
        moments.set(j, i, value);
        correlated.set(moments.getIndex(i, j), isCorrelation);
        correlated.set(moments.getIndex(j, i), isCorrelation);
    }

    /** The calibrated deviation or correlation, or NaN if there is none. */
    double get(EstimationSetup.Target target) {
        int i = members.indexOf(target.first());
        int j = members.indexOf(target.second());
        double moment = moments.get(i, j);
        if (moment == 0) {
            return Double.NaN;
        }
        return i == j ? Math.sqrt(moment) : correlated.get(moments.getIndex(i, j)) ? moment : moment / size(i, j);
    }

    DMatrixRMaj covariance() {
        DMatrixRMaj covariance = moments.copy();
        correlated.stream().forEach(at -> covariance.data[at] *= size(at / members.size(), at % members.size()));
        return covariance;
    }

    private double size(int i, int j) {
        return Math.sqrt(moments.get(i, i)) * Math.sqrt(moments.get(j, j));
    }
}
