package io.saddlepath.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One sheet's XML. Its heading is bold and stays in view, and a path runs along its row. */
final class Worksheet {
    private static final int NARROWEST = 11;
    private static final int WIDEST = 90;
    private static final int BUFFERED = 32_768;

    private final Sheet sheet;
    private final SharedStrings strings;
    private final int labels;

    /** For each column, how its cells begin, as far as the row's number. */
    private final String[] openings;

    private final StringBuilder xml = new StringBuilder();

    Worksheet(Sheet sheet, SharedStrings strings) {
        this.sheet = sheet;
        this.strings = strings;
        labels = sheet.rows().get(0).values.size();
        openings = new String[labels + sheet.periods()];
        for (int j = 0; j < openings.length; j++) {
            openings[j] = "<c r=\"" + letters(j);
        }
    }

    /** A to Z, then AA and so on. */
    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    void write(OutputStream out) throws IOException {
        xml.append("<dimension ref=\"A1:" + letters(openings.length - 1)
                + (sheet.rows().size() + 1) + "\"/>");
        appendFrozenPane();
        appendWidths();
        xml.append("<sheetData>");
        appendHeading();
        for (int i = 0; i < sheet.rows().size(); i++) {
            appendRow(sheet.rows().get(i), Integer.toString(i + 2));
            if (xml.length() > BUFFERED) {
                flush(out);
            }
        }
        xml.append("</sheetData>");
        flush(out);
    }

    private void flush(OutputStream out) throws IOException {
        // All of it is ASCII, which this encoding copies without looking.
        out.write(xml.toString().getBytes(StandardCharsets.ISO_8859_1));
        xml.setLength(0);
    }

    private void appendFrozenPane() {
        int frozen = openings.length > labels ? labels : 0;
        xml.append("<sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"" + frozen
                + "\" ySplit=\"1\" topLeftCell=\""
                + letters(frozen) + "2\" activePane=\"" + (frozen > 0 ? "bottomRight" : "bottomLeft")
                + "\" state=\"frozen\"/></sheetView></sheetViews>");
    }

    private void appendWidths() {
        xml.append("<cols>");
        for (int j = 0; j < labels; j++) {
            appendWidth(j + 1, j + 1, Math.max(sheet.columns().get(j).length(), longestText(j)) + 2);
        }
        if (openings.length > labels) {
            appendWidth(labels + 1, openings.length, NARROWEST);
        }
        xml.append("</cols>");
    }

    private int longestText(int column) {
        int longest = NARROWEST;
        for (Sheet.Row row : sheet.rows()) {
            if (row.values.get(column) instanceof Sheet.Words words) {
                longest = Math.max(longest, words.text().length());
            }
        }
        return Math.min(WIDEST, longest);
    }

    private void appendWidth(int first, int last, int width) {
        xml.append("<col min=\"" + first + "\" max=\"" + last + "\" width=\"" + width + "\" customWidth=\"1\"/>");
    }

    private void appendHeading() {
        xml.append("<row r=\"1\">");
        for (int j = 0; j < openings.length; j++) {
            if (j < labels) {
                appendCell(
                        j,
                        "1\" s=\"1\" t=\"s\"><v>",
                        Integer.toString(strings.number(sheet.columns().get(j))));
            } else {
                appendCell(j, "1\" s=\"1\"><v>", Integer.toString(j - labels + 1));
            }
        }
        xml.append("</row>");
    }

    private void appendRow(Sheet.Row row, String number) {
        String asText = number + "\" t=\"s\"><v>";
        String asNumber = number + "\"><v>";
        xml.append("<row r=\"").append(number).append("\">");
        for (int j = 0; j < labels; j++) {
            if (row.values.get(j) instanceof Sheet.Words words) {
                appendCell(j, asText, Integer.toString(strings.number(words.text())));
            } else if (row.values.get(j) instanceof Sheet.Amount amount) {
                appendCell(j, asNumber, amount.digits());
            }
        }
        List<Double> path = row.path;
        for (int t = 0, periods = path.size(); t < periods; t++) {
            double value = path.get(t);
            if (Double.isFinite(value)) {
                appendCell(labels + t, asNumber, NumberOutput.toString(value, true));
            }
        }
        xml.append("</row>");
    }

    private void appendCell(int column, String rowAndKind, String value) {
        xml.append(openings[column]).append(rowAndKind).append(value).append("</v></c>");
    }
}
