package io.saddlepath.engine.estimation;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.PriorShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is estimated: a parameter, or a deviation or correlation of shocks or measurement errors.
 *
 * @param lower with {@code upper}, where the mode is sought. As in Dynare, the chains keep only to the prior's support
 * @param prior absent under maximum likelihood
 * @param jump its own scale of the proposal, or NaN
 */
public record EstimatedParameter(
        EstimationSetup.Target target,
        double start,
        double lower,
        double upper,
        @Nullable Prior prior,
        double jump,
        Location location) {

    /** As in the file: {@code rho}, {@code stderr e} or {@code corr e,u}. */
    public String name() {
        return target.name();
    }

    /** Whether the mode search may visit a value. */
    public boolean admits(double value) {
        return value >= lower && value <= upper && (prior == null || Double.isFinite(prior.logDensity(value)));
    }

    /** A rough size of the doubt about it before the data are seen. */
    public double spread() {
        if (prior != null) {
            return Double.isFinite(prior.deviation()) ? prior.deviation() : prior.mean() - prior.lower();
        }
        return Math.min(upper - lower, Math.max(Math.abs(start), 0.01));
    }

    /** Reads a line's numbers. The calibrated value is NaN unless the file asks to start from it. */
    static EstimatedParameter of(EstimationSetup.Line line, SymbolValues values, double calibrated, double truncation)
            throws NoSolutionException {
        EstimationSetup.Target target = line.target();
        Prior whole = prior(line, values);
        Prior prior = whole != null && truncation > 0 ? whole.truncated(truncation) : whole;
        double least = switch (target.kind()) {
            case PARAMETER -> Double.NEGATIVE_INFINITY;
            case DEVIATION -> 0;
            case CORRELATION -> -1;
        };
        double most = target.kind() == EstimationSetup.Target.Kind.CORRELATION ? 1 : Double.POSITIVE_INFINITY;
        double lower = Math.max(
                or(values.require(line.lower()), least), prior == null ? least : Math.max(least, prior.lower()));
        double upper =
                Math.min(or(values.require(line.upper()), most), prior == null ? most : Math.min(most, prior.upper()));
        if (!(lower < upper)) {
            throw new ModFileException(
                    line.location(),
                    "the bounds of " + target.name() + " leave it no room: from " + Phrases.number(lower) + " to "
                            + Phrases.number(upper));
        }
        boolean usable = prior == null || Double.isFinite(prior.logDensity(calibrated));
        double start = or(
                values.require(line.start()),
                or(usable ? calibrated : Double.NaN, prior == null ? Double.NaN : prior.mean()));
        if (!Double.isFinite(start)) {
            throw new ModFileException(
                    line.location(),
                    target.name()
                            + " has no starting value; give one here, or add 'estimated_params_init(use_calibration); end;'");
        }
        return new EstimatedParameter(
                target, start, lower, upper, prior, values.require(line.prior().get(4)), line.location());
    }

    private static @Nullable Prior prior(EstimationSetup.Line line, SymbolValues values) throws NoSolutionException {
        PriorShape shape = line.shape();
        if (shape == null) {
            return null;
        }
        List<Expr> numbers = line.prior();
        try {
            return Prior.of(
                    shape,
                    values.require(numbers.get(0)),
                    values.require(numbers.get(1)),
                    values.require(numbers.get(2)),
                    values.require(numbers.get(3)));
        } catch (IllegalArgumentException impossible) {
            throw new ModFileException(
                    line.location(),
                    "the " + shape.label() + " prior of " + line.target().name() + " is impossible: "
                            + impossible.getMessage());
        }
    }

    private static double or(double value, double ifAbsent) {
        return Double.isNaN(value) ? ifAbsent : value;
    }
}
