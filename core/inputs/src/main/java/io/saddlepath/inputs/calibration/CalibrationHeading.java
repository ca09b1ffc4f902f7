package io.saddlepath.inputs.calibration;

import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputText;
import io.saddlepath.inputs.table.NumberParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a column holds, going by the English or Persian words in its header. The first kind to match wins. */
enum CalibrationHeading {
    SOURCE("source sources reference references ref provenance citation origin منبع منابع مرجع ماخذ"),
    /** Numbers that are never the value. */
    OTHER_NUMBER("sd std stdev stderr se error deviation min minimum max maximum lower upper page year row line no"
            + " index ردیف صفحه سال انحراف حداقل حداکثر کمینه بیشینه"),
    VALUE("value values val مقدار مقادیر ارزش"),
    OTHER_TEXT("description meaning definition label long unit units note notes comment comments"
            + " شرح توضیح توضیحات تعریف عنوان واحد"),
    NAME("name names parameter parameters param symbol coefficient variable key"
            + " نام پارامتر پارامترها نماد ضریب متغیر"),
    UNKNOWN("");

    /** A longer text is a title or a remark. */
    private static final int MAX_WORDS = 4;

    private final String words;

    CalibrationHeading(String words) {
        this.words = " " + words + " ";
    }

    static CalibrationHeading of(InputCell cell) {
        List<String> found = words(cell);
        if (found.size() > MAX_WORDS) {
            return UNKNOWN;
        }
        return Arrays.stream(values())
                .filter(heading -> found.stream().anyMatch(word -> heading.words.contains(" " + word + " ")))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether a header such as "Value (%)", or a cell that gives a unit, speaks of percentages. */
    static boolean saysPercent(InputCell cell) {
        return NumberParser.isPercent(cell.text())
                || words(cell).stream().anyMatch(Set.of("percent", "percentage", "pct")::contains);
    }

    /** Windows-1256 and Arabic keyboards have other forms of the Persian letters yeh and kaf. */
    static List<String> words(InputCell cell) {
        String text = InputText.bare(cell.text())
                .toLowerCase(Locale.ROOT)
                .replace('ي', 'ی')
                .replace('ى', 'ی')
                .replace('ك', 'ک')
                .replace('أ', 'ا')
                .replace('آ', 'ا')
                .replaceAll("[\\p{Mn}ـ.]", "");
        return Arrays.stream(text.split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
