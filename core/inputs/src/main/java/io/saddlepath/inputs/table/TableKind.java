package io.saddlepath.inputs.table;

import java.util.List;

/** What a table is read for, which decides its separator or its sheet. */
public interface TableKind {
    /** For messages, such as "calibration". */
    String noun();

    /** For messages: what a sheet must have. */
    String content();

    /** The name of the sheet that is taken before any other. */
    String sheet();

    /** Whether a row looks like one of the table's entries. */
    boolean isEntry(InputRow row);

    /** How much these rows look like such a table; 0 for not at all. */
    long score(List<InputRow> rows);

    /** The highest score at which a sheet gives way to one that scores more. */
    default long doubtfulScore() {
        return 0;
    }
}
