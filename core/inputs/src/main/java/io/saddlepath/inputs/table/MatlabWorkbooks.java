package io.saddlepath.inputs.table;

import io.saddlepath.matlab.library.WorkbookSource;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Gives {@code xlsread} the cells of a sheet. */
public final class MatlabWorkbooks implements WorkbookSource {
    @Override
    public List<List<Value>> rows(String file, byte[] bytes, String sheet) {
        FileOrSheet place = new FileOrSheet(file, null);
        return WorkbookReader.open(place, bytes, sheets -> {
            StoredSheet chosen = IntStream.range(0, sheets.size())
                    .filter(i -> sheets.get(i).name().equalsIgnoreCase(sheet) || sheet.equals(Integer.toString(i + 1)))
                    .mapToObj(sheets::get)
                    .findFirst()
                    .orElseThrow(() -> place.refuse("there is no sheet " + InputText.quote(sheet)));
            List<List<Value>> rows = new ArrayList<>();
            long[] cells = {0};
            chosen.rows().forEach(row -> {
                cells[0] += row.cells().size() + Math.max(1, row.number() - rows.size());
                if (cells[0] > InputTable.MAX_CELLS) {
                    throw place.refuse("the sheet has more than " + InputTable.MAX_CELLS + " cells");
                }
                rows.addAll(Collections.nCopies(Math.max(0, row.number() - 1 - rows.size()), List.of()));
                rows.add(row.cells().stream().map(MatlabWorkbooks::value).toList());
            });
            return rows;
        });
    }

    private static Value value(InputCell cell) {
        return cell.isBlank()
                ? Matrix.EMPTY
                : cell.kind() == InputCell.Kind.TEXT || cell.kind() == InputCell.Kind.DATE
                        ? Matrix.text(cell.text())
                        : Matrix.of(cell.number(DecimalMark.POINT));
    }
}
