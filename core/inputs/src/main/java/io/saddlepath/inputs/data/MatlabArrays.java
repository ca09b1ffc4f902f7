package io.saddlepath.inputs.data;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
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

    /** The real matrices and the texts among MATLAB's values. */
    static MatlabArrays of(FileOrSheet place, Map<String, Value> variables) {
        MatlabArrays arrays = new MatlabArrays(place, new LinkedHashMap<>(), new LinkedHashMap<>());
        variables.forEach((name, value) -> {
            if (value instanceof Matrix matrix
                    && !matrix.isText()
                    && !matrix.isComplex()
                    && matrix.shape().rank() == 2) {
                if (matrix.count() > DataSet.MAX_VALUES) {
                    throw place.refuse(name + " has more than " + DataSet.MAX_VALUES + " values");
                }
                arrays.numbers.put(name, matrix.toEjml());
            } else if (Values.isText(value)
                    || (value instanceof CellArray cells
                            && cells.cells().stream().allMatch(Values::isText))) {
                arrays.texts.put(name, Values.texts(value));
            } else if (value instanceof StructArray date && date.find("char") instanceof Matrix text) {
                arrays.texts.put(name, List.of(text.text()));
            }
        });
        return arrays;
    }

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
