package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.Operation;

/** A tape's operations on the start of arrays. Each is a method of its own, so that it is compiled soon. */
final class Elementwise {
    private Elementwise() {}

    static void apply(Operation operation, double[] target, double[] x, double[] y, int count) {
        switch (operation) {
            case ADD -> add(target, x, y, count);
            case SUBTRACT -> subtract(target, x, y, count);
            case MULTIPLY -> multiply(target, x, y, count);
            case DIVIDE -> divide(target, x, y, count);
            case NEGATE -> negate(target, x, count);
            default -> other(operation, target, x, y, count);
        }
    }

    private static void add(double[] target, double[] x, double[] y, int count) {
        for (int t = 0; t < count; t++) {
            target[t] = x[t] + y[t];
        }
    }

    private static void subtract(double[] target, double[] x, double[] y, int count) {
        for (int t = 0; t < count; t++) {
            target[t] = x[t] - y[t];
        }
    }

    private static void multiply(double[] target, double[] x, double[] y, int count) {
        for (int t = 0; t < count; t++) {
            target[t] = x[t] * y[t];
        }
    }

    private static void divide(double[] target, double[] x, double[] y, int count) {
        for (int t = 0; t < count; t++) {
            target[t] = x[t] / y[t];
        }
    }

    private static void negate(double[] target, double[] x, int count) {
        for (int t = 0; t < count; t++) {
            target[t] = -x[t];
        }
    }

    /** These may be slow, and a shock is the same in most periods. */
    private static void other(Operation operation, double[] target, double[] x, double[] y, int count) {
        for (int t = 0; t < count; t++) {
            boolean repeated = t > 0 && same(x[t], x[t - 1]) && same(y[t], y[t - 1]);
            target[t] = repeated ? target[t - 1] : operation.apply(x[t], y[t]);
        }
    }

    private static boolean same(double a, double b) {
        return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    }
}
