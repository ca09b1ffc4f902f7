package io.saddlepath.engine.linalg;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;

/** Arrays with three indices of one length, each flattened into a row with the last index fastest. */
public final class Tensors {
    private Tensors() {}

    /** Each cubic form of the stack after the substitution {@code x = H z}: one index at a time, so in n^4 operations and not n^6. */
    public static double[][] substituted(double[][] stack, DMatrixRMaj h) {
        return Arrays.stream(stack)
                .map(row -> applied(applied(applied(row, h), h), h))
                .toArray(double[][]::new);
    }

    /** Sums an array's first index against the rows of H, and makes the new index its last. */
    public static double[] applied(double[] array, DMatrixRMaj h) {
        int rest = h.numRows == 0 ? 0 : array.length / h.numRows;
        double[][] slices = Rows.of(DMatrixRMaj.wrap(h.numRows, rest, array));
        double[][] sums = Rows.times(Rows.of(Matrices.transposed(h)), slices, rest);
        double[] result = new double[rest * h.numCols];
        for (int j = 0; j < h.numCols; j++) {
            for (int k = 0; k < rest; k++) {
                result[k * h.numCols + j] = sums[j][k];
            }
        }
        return result;
    }

    /** Replaces each element by the mean over the six orders of its indices. */
    public static void symmetrise(double[] row, int n) {
        for (int a = 0; a < n; a++) {
            for (int b = a; b < n; b++) {
                for (int c = b; c < n; c++) {
                    int[] places = places(a, b, c, n);
                    double sum = 0;
                    for (int place : places) {
                        sum += row[place];
                    }
                    for (int place : places) {
                        row[place] = sum / 6;
                    }
                }
            }
        }
    }

    private static int[] places(int a, int b, int c, int n) {
        return new int[] {
            (a * n + b) * n + c,
            (a * n + c) * n + b,
            (b * n + a) * n + c,
            (b * n + c) * n + a,
            (c * n + a) * n + b,
            (c * n + b) * n + a
        };
    }

    /** Adds the factor times the outer product of a vector with an array. */
    public static void addOuter(double[] sum, double factor, double[] vector, double[] array) {
        for (int i = 0; i < vector.length; i++) {
            double weight = factor * vector[i];
            for (int k = 0; weight != 0 && k < array.length; k++) {
                sum[i * array.length + k] += weight * array[k];
            }
        }
    }

    /** Where the elements whose indices are all among the chosen ones stand, for arrays with two or three indices. */
    public static int[] positions(int[] chosen, int n, int indices) {
        int[] positions = {0};
        for (int k = 0; k < indices; k++) {
            positions = Arrays.stream(positions)
                    .flatMap(at -> Arrays.stream(chosen).map(i -> at * n + i))
                    .toArray();
        }
        return positions;
    }

    /** The coefficient of {@code z[a] z[b] z[c]} for a up to b up to c, with c fastest, in a symmetric array's form. */
    public static double[] coefficients(double[] row, int n) {
        DoubleStream.Builder packed = DoubleStream.builder();
        for (int a = 0; a < n; a++) {
            for (int b = a; b < n; b++) {
                for (int c = b; c < n; c++) {
                    packed.add(orders(a, b, c) * row[(a * n + b) * n + c]);
                }
            }
        }
        return packed.build().toArray();
    }

    /** The symmetric array that has these {@link #coefficients}. */
    public static double[] fromCoefficients(double[] coefficients, int n) {
        double[] row = new double[n * n * n];
        int next = 0;
        for (int a = 0; a < n; a++) {
            for (int b = a; b < n; b++) {
                for (int c = b; c < n; c++) {
                    row[(a * n + b) * n + c] = coefficients[next++];
                }
            }
        }
        symmetrise(row, n);
        return row;
    }

    /** What the {@link #coefficients} multiply. */
    public static double[] monomials(double[] z) {
        int n = z.length;
        double[] monomials = new double[n * (n + 1) * (n + 2) / 6];
        int next = 0;
        for (int a = 0; a < n; a++) {
            for (int b = a; b < n; b++) {
                for (int c = b; c < n; c++) {
                    monomials[next++] = z[a] * z[b] * z[c];
                }
            }
        }
        return monomials;
    }

    private static int orders(int a, int b, int c) {
        return a == c ? 1 : a == b || b == c ? 3 : 6;
    }
}
