package io.saddlepath.inputs.calibration;

import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.TableKind;
import java.util.List;

/** A table of parameters' names and values. */
record CalibrationTableKind() implements TableKind {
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
    public boolean isEntry(InputRow row) {
        return row.resemblesParameter();
    }

    /** A header outweighs any number of entries. */
    @Override
    public long score(List<InputRow> rows) {
        return rows.stream().filter(this::isEntry).count()
                + (CalibrationColumns.header(rows).isPresent() ? rows.size() : 0);
    }
}
