package io.saddlepath.inputs.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A workbook's zip archive, checked before the reader sees it.
 *
 * @param resultsArePlaceholders whether the program that wrote it left the formulas for a spreadsheet to compute
 */
public record WorkbookArchive(boolean hasStyles, boolean resultsArePlaceholders) {
    public static final int MAX_UNPACKED_BYTES = 32 << 20;
    public static final int MAX_PARTS = 2000;

    private static final Pattern COMPUTE_ON_LOAD = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");
    /** Columns end at XFD, and the reader makes room for whichever column a cell claims. */
    private static final Pattern IMPOSSIBLE_COLUMN = Pattern.compile("\\sr=[\"'][A-Za-z]{4,9}\\d");

    /** Unpacks every part, as the sizes that an archive declares may be false. */
    public static WorkbookArchive inspect(FileOrSheet place, byte[] bytes) throws IOException {
        boolean isWorkbook = false;
        boolean hasStyles = false;
        boolean placeholders = false;
        int room = MAX_UNPACKED_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MAX_PARTS) {
                throw place.refuse("the workbook has too many parts (the limit is " + MAX_PARTS + ")");
            }
            for (ZipArchiveEntry part : parts) {
                String content = unpack(zip, part, room + 1);
                room -= content.length();
                if (room < 0) {
                    throw place.refuse("the workbook unpacks to more than " + (MAX_UNPACKED_BYTES >> 20)
                            + " MB; copy the table to a workbook of its own");
                }
                if (IMPOSSIBLE_COLUMN.matcher(content).find()) {
                    throw new IOException("a cell is beyond the last column");
                }
                String name = part.getName().toLowerCase(Locale.ROOT);
                hasStyles |= name.endsWith("/styles.xml");
                if (name.endsWith("workbook.xml")) {
                    isWorkbook = true;
                    placeholders |= COMPUTE_ON_LOAD.matcher(content).find();
                }
            }
        }
        if (!isWorkbook) {
            throw place.refuse("this archive is not an Excel workbook; save the table as .xlsx or .csv");
        }
        return new WorkbookArchive(hasStyles, placeholders);
    }

    /** One character for each byte. */
    private static String unpack(ZipFile zip, ZipArchiveEntry part, int limit) throws IOException {
        try (InputStream content = zip.getInputStream(part)) {
            return new String(content.readNBytes(limit), StandardCharsets.ISO_8859_1);
        }
    }
}
