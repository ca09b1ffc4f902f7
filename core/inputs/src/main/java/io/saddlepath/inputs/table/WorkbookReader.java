package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.modfile.text.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the one sheet of an xlsx workbook that holds what is sought. */
public final class WorkbookReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    /** The container of .xls files and of encrypted workbooks. */
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** Counts blank cells too, as the reader makes room for the widest row so far in every row. */
    private static final long MAX_AREA = 100L * InputTable.MAX_CELLS;

    private final FileOrSheet place;
    private final WorkbookArchive archive;
    private final TableKind subject;
    private long cells;
    private long area;
    private long characters;

    private record Page(String name, InputTable table, List<Integer> hiddenRows) {}

    private WorkbookReader(FileOrSheet place, WorkbookArchive archive, TableKind subject) {
        this.subject = subject;
        this.place = place;
        this.archive = archive;
    }

    public static boolean isOne(byte[] bytes) {
        return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
    }

    public static InputTable sheet(FileOrSheet place, byte[] bytes, TableKind subject, Consumer<Problem> notices) {
        if (startsWith(bytes, COMPOUND_FILE)) {
            throw place.refuse("this is an old .xls workbook or has a password; save it as .xlsx without one");
        }
        try {
            WorkbookArchive archive = WorkbookArchive.inspect(place, bytes);
            ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                return new WorkbookReader(place, archive, subject)
                        .choose(book.getSheets().toList(), notices);
            }
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The reader throws many kinds of unchecked exception on a damaged part.
            InvalidInputException refusal = place.refuse("the workbook is damaged or in a form that is not read;"
                    + " open it in a spreadsheet and save it as an Excel Workbook (.xlsx)");
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    private InputTable choose(List<Sheet> sheets, Consumer<Problem> notices) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Sheet> named = visible.stream()
                .filter(sheet -> InputText.bare(sheet.getName()).equalsIgnoreCase(subject.sheet()))
                .toList();
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : named.isEmpty() ? visible : named) {
            pages.add(read(sheet));
        }
        Page chosen = only(
                pages.stream().filter(page -> !page.table().rows().isEmpty()).toList());
        for (Sheet sheet : sheets) {
            boolean isEmpty = pages.stream()
                    .anyMatch(page -> page.name().equals(sheet.getName())
                            && page.table().rows().isEmpty());
            if (!isEmpty && !sheet.getName().equals(chosen.name())) {
                notices.accept(place.problem(null, "sheet " + InputText.quote(sheet.getName()) + " was not read"));
            }
        }
        chosen.hiddenRows()
                .forEach(row -> notices.accept(chosen.table().place().problem(row, "this hidden row was read")));
        return chosen.table();
    }

    private Page only(List<Page> filled) {
        List<Page> candidates = filled.size() == 1
                ? filled
                : filled.stream()
                        .filter(page -> subject.score(page.table().rows()) > 0)
                        .toList();
        if (candidates.isEmpty()) {
            throw place.refuse("no visible sheet has " + subject.content());
        }
        if (candidates.size() > 1) {
            String names = candidates.stream()
                    .limit(5)
                    .map(page -> InputText.quote(page.name()))
                    .collect(Collectors.joining(" and "));
            throw place.refuse("sheets " + names + " could each be the " + subject.noun() + "; name the one to read '"
                    + subject.sheet() + "'");
        }
        return candidates.get(0);
    }

    private Page read(Sheet sheet) throws IOException {
        List<InputRow> rows = new ArrayList<>();
        List<Integer> hidden = new ArrayList<>();
        int line = 0;
        int widest = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
            while (stored.hasNext()) {
                var next = stored.next();
                // A row need not state its number.
                line = Math.max(line + 1, next.getRowNum());
                InputRow row = trimmed(line, next.stream().map(this::cell).toList());
                widest = Math.max(widest, next.getCellCount());
                charge(row.cells().size(), widest);
                if (!row.isBlank()) {
                    rows.add(row);
                    if (next.isHidden()) {
                        hidden.add(line);
                    }
                }
            }
        }
        return new Page(
                sheet.getName(), new InputTable(new FileOrSheet(place.file(), sheet.getName()), rows, ""), hidden);
    }

    /** A text is stored once however many cells show it, so the size of the archive does not bound it. */
    private InputCell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
        if (stored == null) {
            return InputCell.BLANK;
        }
        characters += stored.getText().length();
        if (characters > TextDecoder.MAX_BYTES) {
            throw place.refuse("the workbook has too much text for a " + subject.noun());
        }
        return WorkbookCells.read(stored, archive);
    }

    private void charge(int kept, int width) {
        cells += kept;
        area += width;
        if (cells > InputTable.MAX_CELLS || area > MAX_AREA) {
            throw place.refuse("the workbook has too many cells (the limit is " + InputTable.MAX_CELLS
                    + "); if they are on other sheets, name the one to read '" + subject.sheet() + "'");
        }
    }

    private static InputRow trimmed(int line, List<InputCell> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isBlank()) {
            end--;
        }
        return new InputRow(line, List.copyOf(cells.subList(0, end)));
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
