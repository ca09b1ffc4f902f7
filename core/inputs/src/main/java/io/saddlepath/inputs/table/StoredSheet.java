package io.saddlepath.inputs.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A sheet of a workbook in either format. Its rows are read only when asked for. */
record StoredSheet(String name, boolean visible, Rows rows) {
    /** Hands each row on in order. */
    interface Rows {
        void forEach(Consumer<Row> reader) throws IOException;
    }

    /** The number counts from 1, and is 0 if the row does not state it. */
    record Row(int number, boolean hidden, List<InputCell> cells) {}
}
