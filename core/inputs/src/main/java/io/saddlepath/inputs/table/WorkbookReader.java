package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.modfile.text.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds the one sheet of a workbook that holds what is sought. */
public final class WorkbookReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    /** The container of .xls files and of encrypted workbooks. */
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** Counts blank cells too, as the reader makes room for the widest row so far in every row. */
    private static final long MAX_AREA = 100L * InputTable.MAX_CELLS;

    private final FileOrSheet place;

    private final TableKind subject;
    private long cells;
    private long area;
    private long characters;
    private int line;
    private int widest;

    private record Page(String name, InputTable table, List<Integer> hiddenRows) {}

    private WorkbookReader(FileOrSheet place, TableKind subject) {
        this.subject = subject;
        this.place = place;
    }

    public static boolean isOne(byte[] bytes) {
        return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
    }

    public static InputTable sheet(FileOrSheet place, byte[] bytes, TableKind subject, Consumer<Problem> notices) {
        return open(place, bytes, sheets -> new WorkbookReader(place, subject).choose(sheets, notices));
    }

    /** What is done with a workbook's sheets while it is open. */
    interface Use<T> {
        T of(List<StoredSheet> sheets) throws IOException;
    }

    static <T> T open(FileOrSheet place, byte[] bytes, Use<T> use) {
        try {
            if (startsWith(bytes, COMPOUND_FILE)) {
                return use.of(XlsSheets.of(place, bytes));
            }
            WorkbookArchive archive = WorkbookArchive.inspect(place, bytes);
            ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                return use.of(book.getSheets()
                        .map(sheet -> stored(place, sheet, archive, book.isDate1904()))
                        .toList());
            }
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The reader throws many kinds of unchecked exception on a damaged part.
            InvalidInputException refusal =
                    place.refuse("the workbook is damaged, has a password or is in a form that is not read;"
                            + " open it in a spreadsheet and save it as an Excel Workbook (.xlsx)");
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    private InputTable choose(List<StoredSheet> sheets, Consumer<Problem> notices) throws IOException {
        List<StoredSheet> visible =
                sheets.stream().filter(sheet -> sheet.visible()).toList();
        List<StoredSheet> named = visible.stream()
                .filter(sheet -> InputText.bare(sheet.name()).equalsIgnoreCase(subject.sheet()))
                .toList();
        List<Page> pages = new ArrayList<>();
        for (StoredSheet sheet : named.isEmpty() ? visible : named) {
            pages.add(read(sheet));
        }
        Page chosen = only(
                pages.stream().filter(page -> !page.table().rows().isEmpty()).toList());
        for (StoredSheet sheet : sheets) {
            boolean isEmpty = pages.stream()
                    .anyMatch(page -> page.name().equals(sheet.name())
                            && page.table().rows().isEmpty());
            if (!isEmpty && !sheet.name().equals(chosen.name())) {
                notices.accept(place.problem(null, "sheet " + InputText.quote(sheet.name()) + " was not read"));
            }
        }
        chosen.hiddenRows()
                .forEach(row -> notices.accept(chosen.table().place().problem(row, "this hidden row was read")));
        return chosen.table();
    }

    private Page only(List<Page> filled) {
        boolean anySure =
                filled.stream().anyMatch(page -> subject.score(page.table().rows()) > subject.doubtfulScore());
        List<Page> candidates = filled.size() == 1
                ? filled
                : filled.stream()
                        .filter(page -> subject.score(page.table().rows()) > (anySure ? subject.doubtfulScore() : 0))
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

    private Page read(StoredSheet sheet) throws IOException {
        List<InputRow> rows = new ArrayList<>();
        List<Integer> hidden = new ArrayList<>();
        line = 0;
        widest = 0;
        sheet.rows().forEach(stored -> {
            line = Math.max(line + 1, stored.number());
            InputRow row = trimmed(line, stored.cells());
            widest = Math.max(widest, stored.cells().size());
            charge(row, widest);
            if (!row.isBlank()) {
                rows.add(row);
                if (stored.hidden()) {
                    hidden.add(line);
                }
            }
        });
        return new Page(sheet.name(), new InputTable(new FileOrSheet(place.file(), sheet.name()), rows, ""), hidden);
    }

    /** A sheet of an xlsx workbook. */
    private static StoredSheet stored(FileOrSheet place, Sheet sheet, WorkbookArchive archive, boolean from1904) {
        return new StoredSheet(sheet.getName(), sheet.getVisibility() == SheetVisibility.VISIBLE, reader -> {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                rows.forEach(row -> {
                    requireLittleText(
                            place,
                            row.stream()
                                    .mapToLong(cell ->
                                            cell == null ? 0 : cell.getText().length())
                                    .sum());
                    reader.accept(new StoredSheet.Row(
                            row.getRowNum(),
                            row.isHidden(),
                            row.stream()
                                    .map(cell -> cell == null
                                            ? InputCell.BLANK
                                            : WorkbookCells.read(cell, archive, from1904))
                                    .toList()));
                });
            }
        });
    }

    /** A text is stored once however many cells show it, so the size of the archive does not bound it. */
    private static void requireLittleText(FileOrSheet place, long characters) {
        if (characters > TextDecoder.MAX_BYTES) {
            throw place.refuse("the workbook has too much text");
        }
    }

    private void charge(InputRow row, int width) {
        characters +=
                row.cells().stream().mapToLong(cell -> cell.text().length()).sum();
        requireLittleText(place, characters);
        cells += row.cells().size();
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
