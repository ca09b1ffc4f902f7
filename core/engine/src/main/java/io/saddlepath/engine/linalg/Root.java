package io.saddlepath.engine.linalg;

/** An eigenvalue. An infinite one has an infinite real part. */
public record Root(double real, double imaginary) {
    /** The quotient of a generalised eigenvalue problem. */
    static Root of(double real, double imaginary, double denominator) {
        boolean infinite = Math.abs(denominator) <= 1e-13 * StrictMath.hypot(real, imaginary);
        return infinite ? new Root(Double.POSITIVE_INFINITY, 0) : new Root(real / denominator, imaginary / denominator);
    }

    public double modulus() {
        return StrictMath.hypot(real, imaginary);
    }

    public Root reciprocal() {
        double square = real * real + imaginary * imaginary;
        return square < 1e-26
                ? new Root(Double.POSITIVE_INFINITY, 0)
                : new Root(real / square, -imaginary / square + 0.0);
    }
}
