package io.saddlepath.inputs.data;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.FileOrSheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a MAT-file or of a script, by name.
 *
 * @param texts a row for each string of a character or cell array
 */
public record MatlabArrays(FileOrSheet place, Map<String, DMatrixRMaj> numbers, Map<String, List<String>> texts) {

    /** The vectors of these names. Dynare's {@code INIT__}, if there is one, dates the first period. */
    DataSet series(List<String> wanted) {
        Map<String, List<@Nullable Double>> series = new LinkedHashMap<>();
        int length = vector(wanted.get(0)).length;
        for (String name : wanted) {
            double[] vector = vector(name);
            if (vector.length != length) {
                throw place.refuse(name + " has " + vector.length + " values and " + wanted.get(0) + " has " + length
                        + "; fill gaps with NaN");
            }
            List<@Nullable Double> values = new ArrayList<>();
            for (double value : vector) {
                if (Double.isInfinite(value)) {
                    throw place.refuse(
                            "value " + (values.size() + 1) + " of " + name + " is infinite; write NaN for a gap");
                }
                values.add(Double.isNaN(value) ? null : value);
            }
            series.put(name, values);
        }
        Optional<Period> first =
                texts.getOrDefault("INIT__", List.of()).stream().findFirst().flatMap(Period::parse);
        return new DataSet(
                first.map(start -> IntStream.range(0, length)
                                .mapToObj(t -> start.plus(t).toString())
                                .toList())
                        .orElse(List.of()),
                series);
    }

    public double[] vector(String name) {
        DMatrixRMaj array = numbers.get(name);
        if (array == null) {
            throw place.refuse("there is no array of real numbers named '" + name + "'");
        }
        if (Math.min(array.numRows, array.numCols) != 1) {
            throw place.refuse(
                    name + " is " + array.numRows + " by " + array.numCols + ", and should be one row or column");
        }
        return array.data;
    }
}
