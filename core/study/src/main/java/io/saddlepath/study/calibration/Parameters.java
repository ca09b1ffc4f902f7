package io.saddlepath.study.calibration;

import io.saddlepath.study.table.Row;
import io.saddlepath.study.table.Subject;
import java.util.List;

/** A table of parameters' names and values. */
record Parameters() implements Subject {
    @Override
    public String noun() {
        return "calibration";
    }

    @Override
    public String content() {
        return "parameters' names and values";
    }

    @Override
    public String sheet() {
        return "calibration";
    }

    @Override
    public boolean isEntry(Row row) {
        return row.resemblesParameter();
    }

    /** A header outweighs any number of entries. */
    @Override
    public long score(List<Row> rows) {
        return rows.stream().filter(this::isEntry).count()
                + (Columns.header(rows).isPresent() ? rows.size() : 0);
    }
}
