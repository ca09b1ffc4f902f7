package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the names of the wanted series in a row. */
record SeriesNames(List<String> wanted) {
    /** How many of them a row has. */
    long count(InputRow row) {
        return row.isComment()
                ? 0
                : wanted.stream().filter(name -> isIn(row, name)).count();
    }

    /** Eurostat's TSV starts a row of values with all its codes in one cell, with commas between them. */
    boolean isIn(InputRow row, String name) {
        return !columnsOf(row, name).isEmpty()
                || (row.cells().size() > 1
                        && row.cell(0).text().contains(",")
                        && ("," + row.cell(0).text() + ",").contains("," + name + ","));
    }

    /** A name in other capitals counts, unless the row also has it as declared or another variable is spelt so. */
    List<Integer> columnsOf(InputRow header, String name) {
        List<Integer> alike = IntStream.range(0, header.cells().size())
                .filter(j -> header.cell(j).text().length() <= 2 * name.length() + 8
                        && InputText.bare(header.cell(j).text()).equalsIgnoreCase(name))
                .boxed()
                .toList();
        List<Integer> exact = alike.stream()
                .filter(j -> InputText.bare(header.cell(j).text()).equals(name))
                .toList();
        return exact.isEmpty() && wanted.stream().filter(name::equalsIgnoreCase).count() == 1 ? alike : exact;
    }

    /** The series in consecutive columns. */
    Map<String, Integer> columnsFrom(int first) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        wanted.forEach(name -> columns.put(name, first + columns.size()));
        return columns;
    }
}
