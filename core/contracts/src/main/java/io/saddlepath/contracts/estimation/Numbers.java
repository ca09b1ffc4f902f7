package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checked copies of lists of finite numbers. */
final class Numbers {
    private Numbers() {}

    static List<Double> list(String field, @Nullable List<Double> values) {
        List<Double> copy = Fields.list(field, values);
        if (!copy.stream().allMatch(Double::isFinite)) {
            throw new InvalidInputException(field, "must hold finite numbers");
        }
        return copy;
    }

    static List<List<Double>> table(String field, @Nullable List<List<Double>> rows, int width) {
        List<List<Double>> copy =
                Fields.list(field, rows).stream().map(row -> list(field, row)).toList();
        if (copy.stream().anyMatch(row -> row.size() != width)) {
            throw new InvalidInputException(field, "each row has " + width + " numbers");
        }
        return copy;
    }
}
