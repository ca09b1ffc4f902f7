package io.saddlepath.modfile.syntax;

import org.hipparchus.special.Erf;

/**
 * The primitive operations, of one or two arguments. The reader writes other built-ins in terms of these.
 *
 * <p>{@link StrictMath} gives the same bits on every machine, so workers agree with the command line exactly.
 */
public enum Operation {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    MAX(2),
    MIN(2),
    LESS(2),
    LESS_OR_EQUAL(2),
    GREATER(2),
    GREATER_OR_EQUAL(2),
    EQUAL(2),
    NOT_EQUAL(2),
    NEGATE(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SQRT(1),
    CBRT(1),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ERF(1),
    ERFC(1),
    ERF_INVERSE(1);

    private final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** The value at {@code (x, y)}. An operation of one argument ignores {@code y}. */
    public double apply(double x, double y) {
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            // Many prices are 1 in a steady state, and StrictMath takes the long way even then.
            case POWER -> x == 1 && Double.isFinite(y) ? 1 : RecentPowers.pow(x, y);
            case MAX -> Math.max(x, y);
            case MIN -> Math.min(x, y);
            case LESS -> truth(x < y, x, y);
            case LESS_OR_EQUAL -> truth(x <= y, x, y);
            case GREATER -> truth(x > y, x, y);
            case GREATER_OR_EQUAL -> truth(x >= y, x, y);
            case EQUAL -> truth(x == y, x, y);
            case NOT_EQUAL -> truth(x != y, x, y);
            case NEGATE -> -x;
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SQRT -> Math.sqrt(x);
            case CBRT -> StrictMath.cbrt(x);
            case ABS -> Math.abs(x);
            case SIGN -> Math.signum(x);
            case FLOOR -> Math.floor(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case ATAN -> StrictMath.atan(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case ERF -> Double.isNaN(x) ? x : Erf.erf(x);
            case ERFC -> Double.isNaN(x) ? x : Erf.erfc(x);
            case ERF_INVERSE -> Erf.erfInv(x);
        };
    }

    /** A comparison with an undefined number is undefined, not false: false would hide it. */
    private static double truth(boolean holds, double x, double y) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
