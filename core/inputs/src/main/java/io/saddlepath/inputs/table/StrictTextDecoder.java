package io.saddlepath.inputs.table;

import io.saddlepath.contracts.Problem;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.TextDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Is stricter than {@link TextDecoder}. In a model a wrong code page spoils only comments; here it would hide a Persian
 * header and garble the sources.
 */
public final class StrictTextDecoder {
    private static final Charset PERSIAN = Charset.forName("windows-1256");

    private static final char UNDECODABLE = 0xFFFD;

    private static final Pattern ARABIC_PAIR = Pattern.compile("\\p{IsArabic}(?=\\p{IsArabic})");

    /** What Cyrillic or Chinese text looks like in Windows-1256. */
    private static final Pattern GARBLED = Pattern.compile("\\p{IsArabic}[à-ÿ¡-ª¬®-¹¼-¾]|[à-ÿ¡-ª¬®-¹¼-¾]\\p{IsArabic}");
    /** And in Windows-1252, where no word has so many accents in a row. */
    private static final Pattern FOREIGN_RUN = Pattern.compile("[^\\p{ASCII}\\p{Z}]{4}");

    private StrictTextDecoder() {}

    public static String decode(FileOrSheet place, byte[] bytes, Consumer<Problem> notices) {
        String text = viaModelDecoder(place, bytes);
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        boolean isUtf16 = asUtf8.indexOf(0) >= 0;
        if (isUtf16 || Arrays.equals(bytes, asUtf8.getBytes(StandardCharsets.UTF_8))) {
            return text;
        }
        if (TextDecoder.isMostlyUtf8(asUtf8)) {
            throw place.refuse(
                    lineOf(asUtf8, asUtf8.indexOf(UNDECODABLE)),
                    "the file is in UTF-8 but a character here is not; type it again and save the file as UTF-8");
        }
        String persian = new String(bytes, PERSIAN);
        Charset charset = TextDecoder.codePage(bytes);
        boolean isNeither = charset.equals(PERSIAN)
                ? count(GARBLED, persian) * 10 > count(ARABIC_PAIR, persian)
                : FOREIGN_RUN.matcher(persian).find();
        if (isNeither) {
            throw place.refuse("the text is not in Unicode, Windows-1252 or Windows-1256; save the file as UTF-8");
        }

        notices.accept(place.problem(null, "the file is not in Unicode and was read as " + charset.name()));
        return text;
    }

    private static String viaModelDecoder(FileOrSheet place, byte[] bytes) {
        try {
            return TextDecoder.decode(place.file(), bytes);
        } catch (ModFileException notText) {
            throw place.refuse(notText.location().line(), notText.reason());
        }
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }

    private static int lineOf(String text, int index) {
        return Math.toIntExact(text.substring(0, index + 1).lines().count());
    }
}
