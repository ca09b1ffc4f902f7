package io.saddlepath.inputs.table;

import java.util.List;

/**
 * The rows of a delimited file or of a sheet, without the blank ones.
 *
 * @param separator the character between the cells of a delimited file; empty for a sheet
 */
public record InputTable(FileOrSheet place, List<InputRow> rows, String separator) {
    public static final int MAX_CELLS = 500_000;

    public InputTable {
        rows = rows.stream().filter(row -> !row.isBlank()).toList();
    }
}
