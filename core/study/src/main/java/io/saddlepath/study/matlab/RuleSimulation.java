package io.saddlepath.study.matlab;

import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Dynare's {@code simult_}: the path that a decision rule gives from a starting point under given shocks. */
final class RuleSimulation {
    private final StructArray rule;
    private final int[] order;
    private final int[] states;

    private RuleSimulation(StructArray rule) {
        this.rule = rule;
        order = indices("order_var");
        states = indices("state_var");
    }

    /** {@code simult_(M_, options_, y0, dr, shocks, order)}, or before Dynare 4.6 the same without the first two. */
    static Value simulate(Call call, StructArray globalModel, StructArray globalOptions) {
        int first = call.count() - 4;
        if (first != 0 && first != 2) {
            throw call.unsupportedForm();
        }
        StructArray model = first == 0 ? globalModel : Values.struct(call.value(0));
        StructArray options = first == 0 ? globalOptions : Values.struct(call.value(1));
        int degree = call.whole(first + 3);
        if (degree < 1 || degree > 3) {
            throw MatlabException.unavailable("simult_ is not available at order " + degree);
        }
        call.host()
                .spend((long) call.value(first + 2).shape().rows()
                        * (1 + call.value(first).count() / 8));
        return new RuleSimulation(Values.struct(call.value(first + 1)))
                .path(
                        call.values(first),
                        call.matrix(first + 2),
                        degree,
                        options.find("pruning") instanceof Matrix flag && flag.holds(),
                        (int) Values.matrix(model.field("maximum_lag").at(0)).scalar());
    }

    private Matrix path(double[] start, Matrix shocks, int degree, boolean prunes, int lags) {
        int n = order.length;
        int periods = shocks.shape().rows();
        if (start.length != n
                || shocks.shape().columns() != field("ghu").shape().columns()) {
            throw MatlabException.error("simult_ needs " + n + " starting values, and a column for each of "
                    + field("ghu").shape().columns() + " shock(s)");
        }
        double[] levels = field("ys").values();
        double[] path =
                Matrix.of(Shape.of(n, lags + periods), at -> start[at % n]).values();
        double[] one =
                IntStream.range(0, n).mapToDouble(i -> start[i] - levels[i]).toArray();
        double[] two = new double[n];
        double[] three = two;
        for (int t = 0; t < periods; t++) {
            int period = t;
            double[] u = IntStream.range(0, shocks.shape().columns())
                    .mapToDouble(j -> shocks.at(period + j * periods))
                    .toArray();
            double[] x = statesOf(one);
            double[] curved = statesOf(two);
            one = firstOrder(one, u);
            two = firstOrder(two, new double[0]);
            three = firstOrder(three, new double[0]);
            if (degree >= 2) {
                add(two, "ghs2", 0.5, new double[] {1});
                add(two, "ghxx", 0.5, kronecker(x, x));
                add(two, "ghxu", 1, kronecker(x, u));
                add(two, "ghuu", 0.5, kronecker(u, u));
            }
            if (degree == 3) {
                addThirdOrder(three, x, curved, u);
            }
            for (int i = 0; i < n; i++) {
                double deviation = one[i] + two[i] + three[i];
                path[(lags + t) * n + i] = levels[i] + deviation;
                // Without pruning the states are not kept apart by order.
                if (!prunes) {
                    one[i] = deviation;
                    two[i] = 0;
                    three[i] = 0;
                }
            }
        }
        return Matrix.of(Shape.of(n, lags + periods), path);
    }

    private void addThirdOrder(double[] sum, double[] x, double[] curved, double[] u) {
        add(sum, "ghxx", 1, kronecker(x, curved));
        add(sum, "ghxu", 1, kronecker(curved, u));
        add(sum, "ghxxx", 1.0 / 6, kronecker(kronecker(x, x), x));
        add(sum, "ghxxu", 0.5, kronecker(kronecker(x, x), u));
        add(sum, "ghxuu", 0.5, kronecker(x, kronecker(u, u)));
        add(sum, "ghuuu", 1.0 / 6, kronecker(kronecker(u, u), u));
        add(sum, "ghxss", 0.5, x);
        add(sum, "ghuss", 0.5, u);
    }

    private double[] firstOrder(double[] before, double[] shocks) {
        double[] next = new double[before.length];
        add(next, "ghx", 1, statesOf(before));
        add(next, "ghu", 1, shocks);
        return next;
    }

    private double[] statesOf(double[] variables) {
        return Arrays.stream(states).mapToDouble(i -> variables[i]).toArray();
    }

    private void add(double[] sum, String coefficients, double weight, double[] inputs) {
        Matrix matrix = field(coefficients);
        for (int j = 0; j < inputs.length; j++) {
            for (int i = 0; inputs[j] != 0 && i < order.length; i++) {
                sum[order[i]] += weight * matrix.at(i + j * order.length) * inputs[j];
            }
        }
    }

    private static double[] kronecker(double[] a, double[] b) {
        return IntStream.range(0, a.length * b.length)
                .mapToDouble(k -> a[k / b.length] * b[k % b.length])
                .toArray();
    }

    private Matrix field(String name) {
        return Values.matrix(rule.field(name).at(0));
    }

    private int[] indices(String name) {
        return Arrays.stream(field(name).values())
                .mapToInt(index -> (int) index - 1)
                .toArray();
    }
}
