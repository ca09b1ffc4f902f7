package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.List;
import java.util.Locale;

/** The part of {@code dates} and {@code dseries} that data scripts use. Both are structures, on which arithmetic is an error. */
final class DatedSeries {
    private DatedSeries() {}

    static void addTo(Library library) {
        library.one("dates", 1, call -> {
            if (!call.isText(0) || !call.text(0).matches("\\d+([QqMm]\\d+|[YyAa])")) {
                throw call.unsupportedForm();
            }
            return StructArray.NO_FIELDS.with("char", Matrix.text(call.text(0).toUpperCase(Locale.ROOT)));
        });
        library.one("dseries", 4, DatedSeries::series);
    }

    /** {@code dseries(data, first, names)}, in which each name is a field that holds its column. */
    private static Value series(Call call) {
        if (call.count() < 3 || call.isText(0)) {
            throw call.unsupportedForm();
        }
        List<String> names =
                Values.texts(call.value(2)).stream().map(String::strip).toList();
        Matrix data = call.matrix(0);
        if (names.size() != data.shape().columns()) {
            throw MatlabException.error(
                    "dseries needs a name for each of " + data.shape().columns() + " column(s)");
        }
        StructArray all = of(data, call.value(1), names);
        for (int j = 0; j < names.size(); j++) {
            all = all.with(
                    names.get(j),
                    of(
                            Indexing.get(data, List.of(Matrix.COLON, Matrix.of(j + 1))),
                            call.value(1),
                            names.subList(j, j + 1)));
        }
        return all;
    }

    private static StructArray of(Value data, Value first, List<String> names) {
        return StructArray.NO_FIELDS
                .with("data", data)
                .with("init", first)
                .with("name", new CellArray(Shape.of(names.size(), 1), i -> Matrix.text(names.get(i))))
                .with("nobs", Matrix.of(data.shape().rows()))
                .with("vobs", Matrix.of(names.size()));
    }
}
