package io.saddlepath.report.data;

import io.saddlepath.report.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The texts of a workbook, each once. A cell gives its text's number. */
final class SharedStrings {
    /** What Excel would read as a character's code. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Map<String, Integer> numbers = new HashMap<>();
    private final StringBuilder items = new StringBuilder();

    int number(String text) {
        Integer known = numbers.get(text);
        if (known != null) {
            return known;
        }
        // A cell holds at most 32,767 characters.
        String held = text.substring(0, Math.min(text.length(), Short.MAX_VALUE));
        items.append("<si><t xml:space=\"preserve\">").append(escaped(held)).append("</t></si>");
        numbers.put(text, numbers.size());
        return numbers.size() - 1;
    }

    String items() {
        return items.toString();
    }

    /** As XML. A character that XML cannot hold becomes a space. */
    static String escaped(String text) {
        String literal = text.contains("_x") ? CODE.matcher(text).replaceAll("_x005F_") : text;
        return Text.printable(literal)
                .replace((char) 0xFFFE, ' ')
                .replace((char) 0xFFFF, ' ')
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
