package io.saddlepath.modfile.text;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Decodes a text file however it was saved.
 *
 * <p>Text that is not Unicode is read as Windows-1256 if it then looks Persian, else as Windows-1252. The languages we
 * read are ASCII, so another code page can alter a comment or a label but never a number.
 */
public final class TextDecoder {
    public static final int MAX_BYTES = Limits.FILE_BYTES;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final char UNDECODABLE = 0xFFFD;
    private static final String WESTERN = "windows-1252";

    private TextDecoder() {}

    /** The text, with LF line ends and no byte-order mark. */
    public static String decode(String fileName, byte[] bytes) {
        requireSize(fileName, bytes.length);
        String text = normalise(characters(bytes));
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw new ModFileException(
                    new SourceText(fileName, text).locate(zero),
                    "this is a binary file, not text; save it as plain text");
        }
        return text;
    }

    static void requireSize(String fileName, int size) {
        if (size > MAX_BYTES) {
            throw new ModFileException(
                    new Location(fileName, 1, 1), "the file is too large (the limit is " + (MAX_BYTES >> 20) + " MB)");
        }
    }

    static String normalise(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
            end--;
        }
        // A CRLF file that is converted once more gets CR CR LF.
        return text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyAsciiPairs(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyAsciiPairs(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        if (asUtf8.indexOf(UNDECODABLE) < 0) {
            return asUtf8;
        }
        return isMostlyUtf8(asUtf8) ? withStrayBytes(bytes) : new String(bytes, codePage(bytes));
    }

    /** The code page that {@link #decode} has to guess at, if the bytes are not Unicode. */
    public static Optional<Charset> guess(byte[] bytes) {
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        boolean unicode = asUtf8.indexOf(0) >= 0
                || startsWith(bytes, 0xEF, 0xBB, 0xBF)
                || asUtf8.indexOf(UNDECODABLE) < 0
                || isMostlyUtf8(asUtf8);
        return unicode ? Optional.empty() : Optional.of(codePage(bytes));
    }

    /** Whether bytes that were decoded as UTF-8 gave at least as many letters beyond ASCII as errors. */
    public static boolean isMostlyUtf8(String asUtf8) {
        long invalid = asUtf8.chars().filter(c -> c == UNDECODABLE).count();
        return asUtf8.chars().filter(c -> c > 0x7F).count() >= 2 * invalid;
    }

    /** Persian letters come in runs, while accented Latin letters stand beside plain ones. */
    public static Charset codePage(byte[] bytes) {
        Charset persian = Charset.forName("windows-1256");
        String text = new String(bytes, persian);
        int balance = 0;
        for (int i = 1; i < text.length(); i++) {
            Set<Character.UnicodeScript> pair = EnumSet.of(
                    Character.UnicodeScript.of(text.charAt(i - 1)), Character.UnicodeScript.of(text.charAt(i)));
            if (pair.contains(Character.UnicodeScript.ARABIC)) {
                balance += pair.size() == 1 ? 1 : pair.contains(Character.UnicodeScript.LATIN) ? -1 : 0;
            }
        }
        return balance > 0 ? persian : Charset.forName(WESTERN);
    }

    /** UTF-8 into which a few letters were pasted from a Western code page. */
    private static String withStrayBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName(WESTERN)));
        }
        return out.flip().toString();
    }

    /** UTF-16 without a mark: ASCII characters leave a zero in one byte of each pair. */
    private static boolean mostlyAsciiPairs(byte[] bytes, int zeroAt) {
        int pairs = 0;
        for (int i = 0; i + 1 < bytes.length; i += 2) {
            if (bytes[i + zeroAt] == 0 && bytes[i + 1 - zeroAt] > 0) {
                pairs++;
            }
        }
        return pairs > bytes.length / 8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
