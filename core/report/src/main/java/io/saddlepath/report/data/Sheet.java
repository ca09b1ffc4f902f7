package io.saddlepath.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tidy table. If its rows end in paths, its last two columns are the period and the path's value. */
public final class Sheet {
    private final String name;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    Sheet(String name, List<String> columns) {
        this.name = name;
        this.columns = columns;
    }

    /** What a cell holds. */
    sealed interface Value {}

    record Words(String text) implements Value {}

    record Amount(Number number) implements Value {
        /** The fewest that give the number back. */
        String digits() {
            return number instanceof Double real ? NumberOutput.toString(real.doubleValue(), true) : number.toString();
        }
    }

    record Absent() implements Value {}

    /** One row, filled from the left. */
    static final class Row {
        final List<Value> values = new ArrayList<>();
        List<Double> path = List.of();

        Row text(@Nullable String text) {
            values.add(text == null ? new Absent() : new Words(text));
            return this;
        }

        Row number(@Nullable Number number) {
            values.add(number == null || !Double.isFinite(number.doubleValue()) ? new Absent() : new Amount(number));
            return this;
        }

        /** Ends the row with a value for each period from 1. */
        void path(List<Double> byPeriod) {
            path = byPeriod;
        }
    }

    Row row() {
        Row row = new Row();
        rows.add(row);
        return row;
    }

    Sheet named(String other) {
        Sheet renamed = new Sheet(other, columns);
        renamed.rows.addAll(rows);
        return renamed;
    }

    public String name() {
        return name;
    }

    List<String> columns() {
        return columns;
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether a row stands for one row a period. */
    boolean holdsPaths() {
        return rows.get(0).values.size() < columns.size();
    }

    /** The length of its longest path. */
    int periods() {
        int periods = 0;
        for (Row row : rows) {
            periods = Math.max(periods, row.path.size());
        }
        return periods;
    }

    boolean hasContent() {
        return !rows.isEmpty() && (!holdsPaths() || periods() > 0);
    }
}
