package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Dynare's tokens, read on demand, since only the parser knows where MATLAB code starts. */
final class Lexer {
    private static final Set<String> PAIRS = Set.of("==", "!=", "<=", ">=");

    private final LocatedText source;
    private final String text;

    /** The end of the last token taken. */
    private int position;

    private @Nullable Token ahead;

    /** Where the first MATLAB block comment with code in it starts, or -1. */
    private int ignoredBlockComment = -1;

    Lexer(LocatedText source) {
        this.source = source;
        this.text = source.text();
    }

    LocatedText source() {
        return source;
    }

    int position() {
        return position;
    }

    void seek(int offset) {
        position = offset;
        ahead = null;
    }

    Token peek() {
        if (ahead == null) {
            ahead = scan(position);
        }
        return ahead;
    }

    Token after(Token token) {
        return scan(token.end());
    }

    /** Whether a single '=' comes next on the token's line. Nothing further is read, so this cannot fail. */
    boolean isAssignedTo(Token token) {
        int next = Scanning.skipBlanks(text, token.end());
        return Scanning.at(text, next) == '=' && Scanning.at(text, next + 1) != '=';
    }

    Token next() {
        Token token = peek();
        seek(token.end());
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean accept(String sign) {
        boolean found = peek().is(sign);
        if (found) {
            next();
        }
        return found;
    }

    boolean acceptWord(String keyword) {
        boolean found = peek().isWord(keyword);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    Token expect(Token.Kind kind, String what) {
        if (peek().kind() != kind) {
            throw expected(what);
        }
        return next();
    }

    /** A whole number with an optional sign, no larger than the limit. */
    int integer(String what, int limit) {
        int sign = accept("-") ? -1 : 1;
        if (sign > 0) {
            accept("+");
        }
        Token token = peek();
        double value = token.kind() == Token.Kind.NUMBER ? Scanning.number(token.text()) : Double.NaN;
        if (value != Math.rint(value)) {
            throw expected("a whole number as " + what);
        }
        if (value > limit) {
            throw Limits.exceeded(locate(token), token.quoted() + " is too large for " + what, limit);
        }
        next();
        return sign * (int) value;
    }

    /** Takes the semicolon that ends a statement. */
    void endStatement() {
        if (accept(";")) {
            return;
        }
        Token token = peek();
        if (atEnd() || startsLine(token)) {
            throw missingSemicolon(position);
        }
        if (token.is(")")) {
            throw error(token, "this ')' has no '(' to match");
        }
        boolean isOperand = token.isName() || token.kind() == Token.Kind.NUMBER || token.is("(");
        throw expected(isOperand ? "an operator such as '*', or ';'," : "';'");
    }

    /** Takes {@code end;} and says so, or finds more of the block that the keyword opened. */
    boolean endsBlock(Token opener) {
        while (peek().is(";")) {
            next();
        }
        if (atEnd()) {
            throw unclosed(opener);
        }
        boolean ends = acceptWord("end");
        if (ends) {
            endStatement();
        }
        return ends;
    }

    ModFileException unclosed(Token opener) {
        return error(opener, "this " + opener.lowerCase() + " block is never closed; add 'end;' after its last line");
    }

    /** Whether a line ends between the last token taken and this one. */
    boolean startsLine(Token token) {
        return breaksLine(position, token.start());
    }

    private boolean breaksLine(int from, int to) {
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == '\n') {
                return true;
            }
        }
        return false;
    }

    /** The end of the last line that ends between two offsets and after a whole operand, or -1. */
    int lastLineEnd(int from, int to) {
        int found = -1;
        Token token = scan(from);
        while (token.start() < to && token.kind() != Token.Kind.END) {
            Token following = after(token);
            if (breaksLine(token.end(), following.start()) && (token.kind() != Token.Kind.SIGN || token.is(")"))) {
                found = token.end();
            }
            token = following;
        }
        return found;
    }

    ModFileException missingSemicolon(int offset) {
        Location last = source.locate(Math.max(0, offset - 1));
        return new ModFileException(
                new Location(last.file(), last.line(), last.column() + 1), "missing ';' at the end of this line");
    }

    Location locate(Token token) {
        return source.locate(token.start());
    }

    ModFileException error(Token token, String reason) {
        return new ModFileException(locate(token), reason);
    }

    ModFileException expected(String what) {
        Token token = peek();
        if (atEnd()) {
            return new ModFileException(
                    source.locate(Math.max(0, position - 1)), "expected " + what + " but the file ends here");
        }
        return error(token, "expected " + what + " but found " + token.quoted() + advice(token));
    }

    private String advice(Token token) {
        if (token.kind() != Token.Kind.SIGN) {
            return "";
        }
        int c = token.text().codePointAt(0);
        if (c < ' ' || c > '~') {
            return String.format(Locale.ROOT, " (U+%04X); outside comments and labels, type plain ASCII", c);
        }
        return switch (c) {
            case '\'', '"', '$' -> ", which is never closed";
            case '@' ->
                Scanning.at(source.text(), token.end()) == '#'
                        ? "; a macro directive must start its line"
                        : "; a MATLAB function handle cannot stand in a Dynare statement. Write its formula out";
            case '.' -> "; Dynare's own statements need no '...' to continue, and have no .* or ./";
            // All the text of a substitution has one location.
            case '[' ->
                locate(token).equals(source.locate(token.end()))
                        ? "; a macro array stands here: a range is written 1:n, since [1:n] is an array that holds one"
                        : "; group with round brackets";
            case '{' -> "; group with round brackets";
            default -> "";
        };
    }

    private Token scan(int from) {
        int start = skipTrivia(from);
        if (start >= text.length()) {
            source.requireComplete();
            return Token.endAt(text.length());
        }
        char c = text.charAt(start);
        if (c == '\'' || c == '"' || c == '$') {
            int close = text.indexOf(c, start + 1);
            // A label may run over several lines, but not on into the next statement.
            String label = close < 0 ? "" : text.substring(start + 1, close);
            if (close >= 0 && !(label.contains("\n") && label.contains(";"))) {
                return new Token(c == '$' ? Token.Kind.TEX : Token.Kind.STRING, label, start, close + 1);
            }
        }
        return Token.scan(text, start, PAIRS);
    }

    /** To Dynare each mark of a MATLAB block comment is a comment of one line, so what is between them runs. */
    Optional<Notice> notice() {
        return ignoredBlockComment < 0
                ? Optional.empty()
                : Optional.of(new Notice(
                        source.locate(ignoredBlockComment),
                        "as in Dynare, the lines between %{ and %} are read; to leave them out, use /* and */"));
    }

    private int skipTrivia(int from) {
        int at = from;
        int blockComment = -1;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\n' || Scanning.isBlank(c)) {
                at++;
            } else if (c == '%' || (c == '/' && Scanning.at(text, at + 1) == '/')) {
                if (text.startsWith("%}", at)) {
                    blockComment = -1;
                } else if (text.startsWith("%{", at) && Scanning.at(text, Scanning.skipBlanks(text, at + 2)) == '\n') {
                    blockComment = at;
                }
                at = Scanning.lineEnd(text, at);
            } else if (c == '/' && Scanning.at(text, at + 1) == '*') {
                at = Scanning.commentEnd(source, at);
            } else {
                break;
            }
        }
        ignoredBlockComment = ignoredBlockComment < 0 ? blockComment : ignoredBlockComment;
        return at;
    }
}
