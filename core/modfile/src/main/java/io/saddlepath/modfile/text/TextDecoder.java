package io.saddlepath.modfile.text;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a text file however it was saved.
 *
 * <p>Text that is not Unicode is read as Windows-1252. The languages we read are ASCII, so another code page can alter
 * a comment or a label but never a number.
 */
public final class TextDecoder {
    public static final int MAX_BYTES = Limits.FILE_BYTES;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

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
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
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
