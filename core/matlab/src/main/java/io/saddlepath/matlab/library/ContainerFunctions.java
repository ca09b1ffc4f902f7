package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Structures, cell arrays and functions as values. */
final class ContainerFunctions {

    private ContainerFunctions() {}

    static void addTo(Library library) {
        structures(library);
        cellsAndFunctions(library);
    }

    private static void structures(Library library) {
        library.one("struct", Library.ANY, call -> {
            Shape shape = call.arguments().stream()
                    .filter(value -> value instanceof CellArray && value.count() != 1)
                    .map(Value::shape)
                    .findFirst()
                    .orElse(Shape.SCALAR);
            Map<String, CellArray> fields = new LinkedHashMap<>();
            for (int k = 0; k + 1 < call.count(); k += 2) {
                Value given = call.value(k + 1);
                fields.put(
                        call.text(k),
                        new CellArray(
                                shape,
                                i -> given instanceof CellArray cells ? cells.at(cells.count() == 1 ? 0 : i) : given));
            }
            return new StructArray(call.count() == 1 ? Shape.EMPTY : shape, fields);
        });
        library.one(
                "fieldnames",
                1,
                call -> CellArray.ofTexts(
                        List.copyOf(Values.struct(call.value(0)).names())));
        library.one(
                "isfield",
                2,
                call -> Matrix.logical(
                        call.isText(1) ? Shape.SCALAR : call.value(1).shape(),
                        i -> call.value(0) instanceof StructArray struct
                                && struct.names()
                                        .contains(Values.texts(call.value(1)).get(i))));
        library.one(
                "getfield",
                2,
                call -> Values.struct(call.value(0)).field(call.text(1)).at(0));
        library.one(
                "setfield",
                3,
                call -> (call.has(0) ? Values.struct(call.value(0)) : StructArray.NO_FIELDS)
                        .with(call.text(1), call.value(2)));
        library.one("rmfield", 2, call -> {
            StructArray struct = Values.struct(call.value(0));
            for (String name : Values.texts(call.value(1))) {
                struct = struct.without(name);
            }
            return struct;
        });
        library.one("struct2cell", 1, call -> {
            StructArray struct = Values.struct(call.value(0));
            return Values.concatenate(
                    struct.names().stream()
                            .map(name -> struct.field(name).reshaped(Shape.of(1, struct.count())))
                            .toList(),
                    0);
        });
        library.one("cell2struct", 3, call -> {
            if (!(call.value(0) instanceof CellArray cells)
                    || cells.count() != Values.texts(call.value(1)).size()) {
                throw call.unsupportedForm();
            }
            Map<String, Value> fields = new LinkedHashMap<>();
            Values.texts(call.value(1)).forEach(name -> fields.put(name.strip(), cells.at(fields.size())));
            return StructArray.of(fields);
        });
    }

    private static void cellsAndFunctions(Library library) {
        library.one("num2cell", 1, call -> new CellArray(call.value(0).shape(), call.value(0)::element));
        library.one("cell2mat", 1, call -> {
            if (!(call.value(0) instanceof CellArray cells)) {
                throw MatlabException.error("cell2mat needs a cell array");
            }
            return Values.concatenate(
                    IntStream.rangeClosed(1, cells.shape().rows())
                            .mapToObj(i -> Values.concatenate(
                                    ((CellArray) ArrayFunctions.along(cells, 0, Matrix.of(i))).cells(), 1))
                            .toList(),
                    0);
        });
        library.several("cellfun arrayfun", Library.ANY, ContainerFunctions::applyToEach);
        library.several(
                "feval bsxfun", Library.ANY, call -> call.function(0).body().call(call.from(1), call.wanted()));
        library.one("func2str", 1, call -> Matrix.text(call.function(0).text()));
    }

    private static List<Value> applyToEach(Call call) {
        List<Value> arrays = call.from(1).stream()
                .takeWhile(value -> !Values.isText(value) || !Values.text(value).matches("(?i)un(if.*)?|ErrorHandler"))
                .toList();
        int options = 1 + arrays.size();
        if (call.says(options, "ErrorHandler") || call.count() > options + 2) {
            throw call.unsupportedForm();
        }
        boolean uniform = options == call.count() || call.number(options + 1) != 0;
        Shape shape = call.value(1).shape();
        if (arrays.stream().anyMatch(array -> !array.shape().equals(shape))) {
            throw MatlabException.error(call.name() + " needs arrays of one size");
        }
        FunctionValue function = call.function(0);
        List<List<Value>> results = IntStream.range(0, shape.count())
                .mapToObj(i -> function.body()
                        .call(
                                arrays.stream()
                                        .map(array -> array instanceof CellArray cells
                                                        && call.name().equals("cellfun")
                                                ? cells.at(i)
                                                : array.element(i))
                                        .toList(),
                                call.wanted()))
                .toList();
        return IntStream.range(0, results.stream().anyMatch(List::isEmpty) ? 0 : Math.max(1, call.wanted()))
                .<Value>mapToObj(k -> {
                    CellArray cells = new CellArray(shape, i -> results.get(i).get(k));
                    if (uniform && cells.cells().stream().anyMatch(cell -> cell.count() != 1)) {
                        throw MatlabException.error("a result is not one element; add 'UniformOutput', false");
                    }
                    return uniform ? Values.concatenate(cells.cells(), 0).reshaped(shape) : cells;
                })
                .toList();
    }
}
