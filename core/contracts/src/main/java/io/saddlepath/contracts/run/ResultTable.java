package io.saddlepath.contracts.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * One table of a {@link Step.Tables}.
 *
 * @param key by which a program finds the table
 * @param labelHeading the heading above the rows' labels, such as {@code variable}
 * @param columns a heading for each cell of a row
 */
public record ResultTable(String key, String title, String labelHeading, List<String> columns, List<Row> rows) {
    public ResultTable {
        Fields.label("key", key);
        Fields.required("title", title);
        Fields.required("labelHeading", labelHeading);
        columns = Fields.list("columns", columns);
        rows = Fields.list("rows", rows);
        for (Row row : rows) {
            if (row.cells().size() != columns.size()) {
                throw new InvalidInputException(
                        "rows",
                        "row " + row.label() + " has " + row.cells().size() + " cells for " + columns.size()
                                + " columns");
            }
        }
    }

    /** A table of numbers, which the function gives by row and column. */
    public static ResultTable of(
            String key,
            String title,
            String labelHeading,
            List<String> labels,
            List<String> columns,
            ToDoubleBiFunction<Integer, Integer> cell) {
        return new ResultTable(
                key,
                title,
                labelHeading,
                columns,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> new Row(
                                labels.get(i),
                                IntStream.range(0, columns.size())
                                        .mapToObj(j -> Value.of(cell.applyAsDouble(i, j)))
                                        .toList()))
                        .toList());
    }

    /** A label and a cell for each column. */
    public record Row(String label, List<Value> cells) {
        public Row {
            Fields.required("label", label);
            cells = Fields.list("cells", cells);
        }

        public static Row of(String label, Value... cells) {
            return new Row(label, List.of(cells));
        }
    }

    /** What a cell holds: in JSON a number or a string. */
    public sealed interface Value {
        /** Applies the function for this kind of value. */
        <R> R match(DoubleFunction<R> ifNumber, Function<String, R> ifText);

        /** JSON has only finite numbers, so the others become the text NaN, Inf or -Inf. */
        static Value of(double number) {
            return Double.isFinite(number)
                    ? new NumberValue(number)
                    : new TextValue(Double.toString(number).replace("Infinity", "Inf"));
        }

        static Value of(String text) {
            return new TextValue(text);
        }

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Value from(JsonNode json) {
            if (json.isNumber()) {
                return of(json.doubleValue());
            }
            if (json.isTextual()) {
                return of(json.textValue());
            }
            throw new InvalidInputException("a cell is a number or text");
        }
    }

    /** A finite number. */
    public record NumberValue(@JsonValue double number) implements Value {
        public NumberValue {
            if (!Double.isFinite(number)) {
                throw new InvalidInputException("a cell's number must be finite");
            }
        }

        @Override
        public <R> R match(DoubleFunction<R> ifNumber, Function<String, R> ifText) {
            return ifNumber.apply(number);
        }
    }

    /** Any text. */
    public record TextValue(@JsonValue String text) implements Value {
        @Override
        public <R> R match(DoubleFunction<R> ifNumber, Function<String, R> ifText) {
            return ifText.apply(text);
        }
    }
}
