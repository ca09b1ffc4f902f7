package io.saddlepath.modfile.text;

import java.util.Locale;
import java.util.Set;

/** A word, number, string or sign, with its offsets. The text of a string or TeX name leaves out the delimiters. */
public record Token(Kind kind, String text, int start, int end) {
    /** The sorts of token. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        TEX,
        SIGN,
        END
    }

    /** The name, number or sign at an offset. A sign is one character, unless it starts one of the given pairs. */
    public static Token scan(String text, int start, Set<String> pairs) {
        if (Scanning.startsName(text.charAt(start))) {
            return of(Kind.NAME, text, start, Scanning.nameEnd(text, start));
        }
        if (Scanning.startsNumber(text, start)) {
            return of(Kind.NUMBER, text, start, Scanning.numberEnd(text, start));
        }
        boolean paired = start + 2 <= text.length() && pairs.contains(text.substring(start, start + 2));
        return of(Kind.SIGN, text, start, start + (paired ? 2 : Character.charCount(text.codePointAt(start))));
    }

    public static Token endAt(int offset) {
        return new Token(Kind.END, "", offset, offset);
    }

    private static Token of(Kind kind, String text, int start, int end) {
        return new Token(kind, text.substring(start, end), start, end);
    }

    public boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    /** Whether this is a keyword, in any mixture of cases. */
    public boolean isWord(String keyword) {
        return kind == Kind.NAME && text.equalsIgnoreCase(keyword);
    }

    public String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    public String quoted() {
        return Scanning.quote(text);
    }
}
