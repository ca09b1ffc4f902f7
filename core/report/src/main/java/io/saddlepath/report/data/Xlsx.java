package io.saddlepath.report.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Sheets as one workbook in SpreadsheetML (ECMA-376). Numbers are numbers and text is never a formula. In a new process a
 * library takes longer over this than the models take to solve, as {@code WorkbookBenchmark} shows.
 */
public final class Xlsx {
    /** A sheet of more cells is left to its CSV file. That also keeps within Excel's million rows. */
    private static final int MOST_CELLS = 1_000_000;

    private static final int MOST_COLUMNS = 16_384;

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String SPREADSHEET = SCHEMAS + "spreadsheetml/2006/main";

    /** Style 0 is plain and style 1 bold. Excel requires these two fills. */
    private static final String STYLES = """
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
            <fills count="2"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill></fills>\
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
            <cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
            <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>\
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""";

    /** A file that the workbook refers to, and the name of its kind. */
    private record Part(String path, String kind) {}

    private final ZipOutputStream zip;

    private Xlsx(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** The workbook, whose first sheet gives the facts about it. The same sheets give the same bytes. */
    public static byte[] of(Map<String, String> about, List<Sheet> sheets) {
        Sheet front = new Sheet("about", List.of("item", "value"));
        about.forEach((item, value) -> front.row().text(item).text(value));
        List<Sheet> held = new ArrayList<>(List.of(front));
        for (Sheet sheet : sheets) {
            if (fits(sheet)) {
                held.add(sheet);
            } else {
                front.row().text("Too large for this workbook").text(sheet.name() + ".csv");
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            new Xlsx(zip).write(held);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static boolean fits(Sheet sheet) {
        long columns = (long) sheet.columns().size() + sheet.periods();
        return columns <= MOST_COLUMNS && columns * sheet.rows().size() <= MOST_CELLS;
    }

    private void write(List<Sheet> sheets) throws IOException {
        List<Part> parts = new ArrayList<>();
        StringBuilder names = new StringBuilder();
        for (Sheet sheet : sheets) {
            int number = parts.size() + 1;
            parts.add(new Part("worksheets/sheet" + number + ".xml", "worksheet"));
            names.append("<sheet name=\"" + SharedStrings.escaped(sheet.name()) + "\" sheetId=\"" + number
                    + "\" r:id=\"rId" + number + "\"/>");
        }
        parts.add(new Part("sharedStrings.xml", "sharedStrings"));
        parts.add(new Part("styles.xml", "styles"));
        writeContentTypes(parts);
        writeRelationships("_rels/.rels", List.of(new Part("xl/workbook.xml", "officeDocument")));
        writeRelationships("xl/_rels/workbook.xml.rels", parts);
        write(
                "xl/workbook.xml",
                "workbook",
                SPREADSHEET,
                "<bookViews><workbookView/></bookViews><sheets xmlns:r=\"" + RELATIONSHIPS + "\">" + names
                        + "</sheets>");
        SharedStrings strings = new SharedStrings();
        for (int i = 0; i < sheets.size(); i++) {
            open("xl/" + parts.get(i).path(), "worksheet", SPREADSHEET);
            new Worksheet(sheets.get(i), strings).write(zip);
            put("</worksheet>");
        }
        write("xl/sharedStrings.xml", "sst", SPREADSHEET, strings.items());
        write("xl/styles.xml", "styleSheet", SPREADSHEET, STYLES);
    }

    private void writeContentTypes(List<Part> parts) throws IOException {
        StringBuilder types = new StringBuilder(
                "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>");
        types.append(contentType(new Part("workbook.xml", "sheet.main")));
        parts.forEach(part -> types.append(contentType(part)));
        write("[Content_Types].xml", "Types", SCHEMAS + "package/2006/content-types", types.toString());
    }

    private static String contentType(Part part) {
        return "<Override PartName=\"/xl/" + part.path()
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + part.kind()
                + "+xml\"/>";
    }

    private void writeRelationships(String path, List<Part> targets) throws IOException {
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < targets.size(); i++) {
            links.append("<Relationship Id=\"rId" + (i + 1) + "\" Type=\"" + RELATIONSHIPS + "/"
                    + targets.get(i).kind() + "\" Target=\"" + targets.get(i).path() + "\"/>");
        }
        write(path, "Relationships", SCHEMAS + "package/2006/relationships", links.toString());
    }

    private void write(String path, String root, String namespace, String content) throws IOException {
        open(path, root, namespace);
        put(content + "</" + root + ">");
    }

    private void open(String path, String root, String namespace) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        put(DECLARATION + "<" + root + " xmlns=\"" + namespace + "\">");
    }

    private void put(String xml) throws IOException {
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
