package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hipparchus.complex.Complex;

/** A position in MATLAB text. What a character means depends on the brackets around it, so there are no tokens. */
final class Cursor {
    private final String text;
    private final Set<String> words = new LinkedHashSet<>();
    private int at;

    Cursor(String text) {
        this.text = text;
    }

    int offset() {
        return at;
    }

    void seek(int offset) {
        at = Math.min(offset, text.length());
    }

    String since(int from) {
        return text.substring(from, at);
    }

    Set<String> words() {
        return words;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** The end of the text reads as a line's end. */
    char peek(int ahead) {
        return at + ahead >= 0 && at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
    }

    char peek() {
        return peek(0);
    }

    boolean sees(String sign) {
        return text.startsWith(sign, at);
    }

    boolean take(String sign) {
        boolean seen = sees(sign);
        at += seen ? sign.length() : 0;
        return seen;
    }

    void expect(String sign) {
        skipBlanks();
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    MatlabException expected(String what) {
        return MatlabException.error(
                "expected " + what + (peek() == '\n' ? " before the end of the line" : " but found '" + peek() + "'"));
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\u00a0';
    }

    /** Passes blanks, continuations and a comment, up to the line's end. */
    void skipBlanks() {
        while (true) {
            if (isBlank(peek())) {
                at++;
            } else if (sees("...")) {
                skipLine();
                seek(at + 1);
            } else if (peek() == '%' || peek() == '#') {
                skipComment();
            } else {
                return;
            }
        }
    }

    void skipLine() {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
    }

    private void skipComment() {
        int start = text.lastIndexOf('\n', at) + 1;
        skipLine();
        int open = text.substring(start, at).strip().matches("[%#]\\{") ? 1 : 0;
        while (open > 0 && !atEnd()) {
            start = ++at;
            skipLine();
            String line = text.substring(start, at).strip();
            open += line.matches("[%#]\\{") ? 1 : line.matches("[%#]}") ? -1 : 0;
        }
    }

    static boolean startsName(char c) {
        return c == '_' || (c < 128 && Character.isLetter(c));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The name that starts here, or nothing; the position stays. */
    String word() {
        int end = 0;
        while (startsName(peek(end)) || (end > 0 && isDigit(peek(end)))) {
            end++;
        }
        return text.substring(Math.min(at, text.length()), Math.min(at + end, text.length()));
    }

    String name() {
        skipBlanks();
        String name = word();
        if (name.isEmpty()) {
            throw expected("a name");
        }
        at += name.length();
        words.add(name);
        return name;
    }

    Matrix number() {
        int from = at;
        skipDigits();
        if (peek() == '.' && "*/^\\'".indexOf(peek(1)) < 0 && !sees("...")) {
            at++;
            skipDigits();
        }
        if ("eEdD".indexOf(peek()) >= 0
                && (isDigit(peek(1)) || ((peek(1) == '+' || peek(1) == '-') && isDigit(peek(2))))) {
            at += 2;
            skipDigits();
        }
        double value = Double.parseDouble(since(from).replace('d', 'e').replace('D', 'e'));
        if (word().equals("i") || word().equals("j")) {
            at++;
            return Matrix.complex(Shape.SCALAR, i -> new Complex(0, value));
        }
        return Matrix.of(value);
    }

    private void skipDigits() {
        while (isDigit(peek())) {
            at++;
        }
    }

    /** Text in either kind of quotes. As in Octave, double quotes give characters too, and know escapes. */
    String quoted() {
        char quote = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (peek() != quote || peek(1) == quote) {
            if (peek() == '\n') {
                throw MatlabException.error("this text has no closing quote");
            }
            int escape = quote == '"' && peek() == '\\' ? "nt\\\"".indexOf(peek(1)) : -1;
            content.append(escape >= 0 ? "\n\t\\\"".charAt(escape) : peek());
            at += escape >= 0 || peek() == quote ? 2 : 1;
        }
        at++;
        words.add(content.toString());
        return content.toString();
    }
}
