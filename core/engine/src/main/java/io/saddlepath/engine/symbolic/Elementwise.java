package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.Operation;

/** A tape's operations on arrays. Each is a method of its own, so that it is compiled soon. */
final class Elementwise {
    private Elementwise() {}

    static void add(double[] target, double[] x, double[] y) {
        for (int t = 0; t < target.length; t++) {
            target[t] = x[t] + y[t];
        }
    }

    static void subtract(double[] target, double[] x, double[] y) {
        for (int t = 0; t < target.length; t++) {
            target[t] = x[t] - y[t];
        }
    }

    static void multiply(double[] target, double[] x, double[] y) {
        for (int t = 0; t < target.length; t++) {
            target[t] = x[t] * y[t];
        }
    }

    static void divide(double[] target, double[] x, double[] y) {
        for (int t = 0; t < target.length; t++) {
            target[t] = x[t] / y[t];
        }
    }

    static void negate(double[] target, double[] x) {
        for (int t = 0; t < target.length; t++) {
            target[t] = -x[t];
        }
    }

    /** Powers and logs are slow, and those of parameters are the same in every period. */
    static void apply(Operation operation, double[] target, double[] x, double[] y) {
        for (int t = 0; t < target.length; t++) {
            boolean repeated = t > 0 && same(x[t], x[t - 1]) && same(y[t], y[t - 1]);
            target[t] = repeated ? target[t - 1] : operation.apply(x[t], y[t]);
        }
    }

    private static boolean same(double a, double b) {
        return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    }
}
