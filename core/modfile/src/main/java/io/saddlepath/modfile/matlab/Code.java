package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * A stretch of MATLAB code, cut into statements on demand.
 *
 * @param limit the offset at which the stretch ends
 * @param inModFile whether Dynare's own comments count too, as they do outside {@code verbatim}
 */
record Code(LocatedText source, int limit, boolean inModFile) {
    private static final Set<String> PAIRS = Set.of("==", "~=", "!=", "<=", ">=", "&&", "||", ".*", "./", ".^", ".'");

    /** Keywords that are a statement by themselves, and keywords that take an expression. */
    private static final Set<String> BARE = Set.of("else", "try", "otherwise");

    private static final Set<String> HEADERS = Set.of("if", "elseif", "while", "for", "parfor", "switch", "case");

    /**
     * One statement.
     *
     * @param next where the following statement starts
     * @param endsLine whether that is on another line
     */
    record Sentence(List<Token> tokens, int next, boolean endsLine) {}

    Location locate(Token token) {
        return source.locate(token.start());
    }

    /** The statement as written, for messages. */
    String quote(List<Token> tokens) {
        return Scanning.quote(source.text()
                .substring(tokens.get(0).start(), tokens.get(tokens.size() - 1).end()));
    }

    /** 1 for an opening bracket, -1 for a closing one, 0 for any other token. */
    static int nesting(Token token) {
        if (token.kind() != Token.Kind.SIGN) {
            return 0;
        }
        return "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
    }

    Sentence sentenceAt(int offset) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (int at = skipTrivia(offset); at < limit; at = skipTrivia(at)) {
            char c = text.charAt(at);
            if (open.isEmpty() && (c == '\n' || c == ';' || c == ',')) {
                return new Sentence(tokens, at + 1, c == '\n');
            }
            if (open.isEmpty() && startsAnother(tokens, c)) {
                return new Sentence(tokens, at, false);
            }
            if (isCommandWord(tokens, at)) {
                return commandWords(tokens, at);
            }
            boolean inList = !open.isEmpty() && !open.peek().is("(");
            Token token = c == '\n' ? new Token(Token.Kind.SIGN, ";", at, at + 1) : token(at, tokens, inList);
            if (c != '\n' || inList) {
                tokens.add(token);
            }
            if (nesting(token) > 0) {
                open.push(token);
            } else if (nesting(token) < 0) {
                open.poll();
            }
            if (tokens.size() > Limits.MATLAB_STEPS) {
                throw Limits.exceeded(locate(tokens.get(0)), "this statement has too many terms", Limits.MATLAB_STEPS);
            }
            at = token.end();
        }
        if (!open.isEmpty()) {
            source.requireComplete();
            throw new ModFileException(
                    locate(open.getLast()), "this " + open.getLast().quoted() + " is never closed");
        }
        return new Sentence(tokens, limit, true);
    }

    /** MATLAB needs no comma in {@code if x y = 1} or after {@code else}. */
    private static boolean startsAnother(List<Token> tokens, char c) {
        if (tokens.isEmpty() || !tokens.get(0).isName()) {
            return false;
        }
        String first = tokens.get(0).text();
        return BARE.contains(first)
                || (HEADERS.contains(first)
                        && tokens.size() > 1
                        && endsOperand(tokens.get(tokens.size() - 1))
                        && (Scanning.startsName(c) || c == '['));
    }

    private static boolean endsOperand(Token token) {
        return token.kind() != Token.Kind.SIGN || ")]}'".contains(token.text()) || token.is(".'");
    }

    /** As in {@code close all} or {@code cd ..}: a name, a blank, then something that cannot continue an expression. */
    private boolean isCommandWord(List<Token> tokens, int at) {
        if (tokens.size() != 1
                || !tokens.get(0).isName()
                || HEADERS.contains(tokens.get(0).text())) {
            return false;
        }
        char c = source.text().charAt(at);
        return tokens.get(0).end() < at && (Scanning.continuesName(c) || "'\"./\\".indexOf(c) >= 0);
    }

    /** Reads {@code name a b} as {@code name('a', 'b')}. */
    private Sentence commandWords(List<Token> tokens, int from) {
        String text = source.text();
        tokens.add(new Token(Token.Kind.SIGN, "(", from, from));
        int at = from;
        int end = from;
        while (at < limit && ";,\n".indexOf(text.charAt(at)) < 0) {
            if (tokens.size() > Limits.VECTOR_LENGTH) {
                throw Limits.exceeded(locate(tokens.get(0)), "this command has too many words", Limits.VECTOR_LENGTH);
            }
            Token word = text.charAt(at) == '\'' || text.charAt(at) == '"' ? string(at) : word(at);
            if (tokens.size() > 2) {
                tokens.add(new Token(Token.Kind.SIGN, ",", at, at));
            }
            tokens.add(word);
            end = word.end();
            at = skipTrivia(end);
        }
        tokens.add(new Token(Token.Kind.SIGN, ")", end, end));
        return new Sentence(tokens, Math.min(at + 1, limit), at >= limit || text.charAt(at) == '\n');
    }

    private Token word(int start) {
        String text = source.text();
        int end = start + 1;
        while (end < limit && ";,\n%".indexOf(text.charAt(end)) < 0 && !Scanning.isBlank(text.charAt(end))) {
            end++;
        }
        return new Token(Token.Kind.STRING, text.substring(start, end), start, end);
    }

    private Token token(int at, List<Token> before, boolean inList) {
        String text = source.text();
        char c = text.charAt(at);
        Token last = before.isEmpty() ? null : before.get(before.size() - 1);
        boolean transposes =
                last != null && endsOperand(last) && !HEADERS.contains(last.text()) && !(inList && last.end() < at);
        if (c == '"' || (c == '\'' && !transposes)) {
            return string(at);
        }
        Token token = Token.scan(text, at, PAIRS);
        // In 1./x the point belongs to the operator.
        if (token.kind() == Token.Kind.NUMBER
                && token.text().endsWith(".")
                && "*/^".indexOf(Scanning.at(text, token.end())) >= 0) {
            return new Token(Token.Kind.NUMBER, token.text(), at, token.end() - 1);
        }
        return token;
    }

    /** A string, in which a doubled quote stands for one. One that is not closed ends with its line. */
    private Token string(int start) {
        String text = source.text();
        char quote = text.charAt(start);
        StringBuilder content = new StringBuilder();
        int at = start + 1;
        while (at < limit && text.charAt(at) != '\n') {
            char c = text.charAt(at++);
            if (c == quote && Scanning.at(text, at) != quote) {
                break;
            }
            at += c == quote ? 1 : 0;
            content.append(c);
        }
        return new Token(Token.Kind.STRING, content.toString(), start, Math.min(at, limit));
    }

    /** Passes blanks, comments and continuations, but not the end of a line. */
    private int skipTrivia(int from) {
        String text = source.text();
        int at = Scanning.skipBlanks(text, from);
        while (at < limit) {
            if (text.startsWith("...", at)) {
                at = Scanning.lineEnd(text, at) + 1;
            } else if (!inModFile && isAlone("%{", at)) {
                at = blockCommentEnd(at);
            } else if (text.charAt(at) == '%' || text.startsWith("//", at)) {
                at = Scanning.lineEnd(text, at);
            } else if (inModFile && text.startsWith("/*", at)) {
                at = Scanning.commentEnd(source, at);
            } else {
                break;
            }
            at = Scanning.skipBlanks(text, at);
        }
        return at;
    }

    private int blockCommentEnd(int start) {
        String text = source.text();
        int depth = 1;
        int at = Scanning.lineEnd(text, start);
        while (at < limit && depth > 0) {
            at = Scanning.skipBlanks(text, at + 1);
            depth += isAlone("%{", at) ? 1 : isAlone("%}", at) ? -1 : 0;
            at = Scanning.lineEnd(text, at);
        }
        return at;
    }

    /** Whether a mark stands on a line by itself. */
    private boolean isAlone(String mark, int at) {
        String text = source.text();
        return text.startsWith(mark, at)
                && text.substring(text.lastIndexOf('\n', at) + 1, Scanning.lineEnd(text, at))
                        .strip()
                        .equals(mark);
    }
}
