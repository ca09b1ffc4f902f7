package io.saddlepath.modfile.parse;

import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Collects a file's MATLAB into one program, with a mark in place of each of Dynare's statements. */
final class MatlabLines {
    private static final List<String> EVERYDAY = List.of(
            "var",
            "varexo",
            "parameters",
            "model",
            "initval",
            "shocks",
            "steady_state_model",
            "steady",
            "check",
            "stoch_simul");

    private static final Pattern DATE_OR_TEXT = Pattern.compile(
            "(?<![\\w)\\]}.'])'[^'\\n]*+'|\"[^\"\\n]*+\"|(?<![\\w.])(\\d{1,4}(?:[qQ][1-4]|[mM]\\d{1,2}|[yYaA]))\\b");

    private final LocatedText source;
    private final MatlabFiles files;
    private final StringBuilder code = new StringBuilder();

    /** Where in the source each stretch of the code starts. */
    private final TreeMap<Integer, Integer> origins = new TreeMap<>(Map.of(0, 0));

    private final Map<Place, String> misplaced = new HashMap<>();

    MatlabLines(LocatedText source, MatlabFiles files) {
        this.source = source;
        this.files = files;
    }

    void mark(int number, int offset) {
        add(String.valueOf(Source.HOSTED) + number, offset);
    }

    /** Adds text as it stands at an offset, and gives it as a program of its own on request. */
    Supplier<Program> add(String text, int offset) {
        origins.put(code.length(), offset);
        code.append(withDates(text)).append('\n');
        return () -> ProgramReader.read(Source.at(place(offset), text));
    }

    /** Dynare reads {@code 2014q3} as a date wherever it is not in quotes. */
    private static String withDates(String text) {
        return DATE_OR_TEXT.matcher(text).replaceAll(match -> match.group(1) == null ? "$0" : "dates('$1')");
    }

    /** The MATLAB from an offset to the end of its line, or of its brackets, with blanks for comments. */
    String line(int from) {
        String text = source.text();
        StringBuilder line = new StringBuilder();
        Deque<Integer> open = new ArrayDeque<>();
        int at = from;
        boolean startsStatement = true;
        while (at < text.length() && (text.charAt(at) != '\n' || !open.isEmpty())) {
            char c = text.charAt(at);
            int end = commentEnd(at);
            if (end > at) {
                line.append(text.startsWith("...", at) ? text.substring(at, end) : " ".repeat(end - at));
            } else {
                end = Scanning.startsName(c) ? Scanning.nameEnd(text, at) : opensText(at) ? textEnd(at) : at + 1;
                if (Scanning.startsName(c) && startsStatement) {
                    checkWord(text.substring(at, end), at, at == from);
                }
                if ("([{".indexOf(c) >= 0) {
                    open.push(at);
                } else if (")]}".indexOf(c) >= 0) {
                    open.poll();
                }
                startsStatement = Scanning.isBlank(c)
                        ? startsStatement
                        : open.isEmpty() && (";,)".indexOf(c) >= 0 || text.startsWith("end ", at));
                line.append(text, at, end);
            }
            at = end;
        }
        if (!open.isEmpty()) {
            source.requireComplete();
            throw new ModFileException(
                    source.locate(open.getLast()), "this '" + text.charAt(open.getLast()) + "' is never closed");
        }
        return line.toString().replace(Source.HOSTED, '?');
    }

    private int commentEnd(int at) {
        String text = source.text();
        if (text.startsWith("...", at)) {
            return Math.min(text.length(), Scanning.lineEnd(text, at) + 1);
        }
        if (text.charAt(at) == '%' || text.startsWith("//", at)) {
            return Scanning.lineEnd(text, at);
        }
        return text.startsWith("/*", at) ? Scanning.commentEnd(source, at) : at;
    }

    /** A quote directly after an operand transposes it. */
    private boolean opensText(int at) {
        char c = source.text().charAt(at);
        char before = at == 0 ? ' ' : source.text().charAt(at - 1);
        return c == '"' || (c == '\'' && !Scanning.continuesName(before) && ")]}.'".indexOf(before) < 0);
    }

    private int textEnd(int start) {
        String text = source.text();
        char quote = text.charAt(start);
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == quote && Scanning.at(text, ++at) != quote) {
                return at;
            }
        }
        return start + 1;
    }

    /** Dynare hands a misplaced or misspelt keyword to MATLAB, and the error that follows points elsewhere. */
    private void checkWord(String word, int offset, boolean startsLine) {
        char next = Scanning.at(source.text(), Scanning.skipBlanks(source.text(), offset + word.length()));
        if (next == '=' || next == '.') {
            return;
        }
        String keyword = word.toLowerCase(Locale.ROOT);
        String fault = "'" + word + "' must start its own line, since after a MATLAB statement the line is MATLAB";
        if (startsLine) {
            for (String command : EVERYDAY) {
                if (!command.equals(keyword)
                        && word.length() < 20
                        && Suggestions.distance(word, command) <= command.length() / 5
                        && !isUsers(word)) {
                    throw new ModFileException(
                            source.locate(offset),
                            "unknown command " + Scanning.quote(word) + "; did you mean '" + command + "'?");
                }
            }
        } else if (Keywords.shapesFile(keyword) && (Scanning.startsName(next) || !isUsers(word))) {
            throw new ModFileException(source.locate(offset), fault);
        } else if (Keywords.isCommand(keyword)
                && !source.text().startsWith("(M_", offset + word.length())
                && !isUsers(word)) {
            misplaced.putIfAbsent(place(offset), fault);
        }
    }

    private boolean isUsers(String word) {
        return files.canCall(word)
                || Pattern.compile("\\b" + word + "\\s*=|function\\b.{0,200}\\b" + word + "\\b")
                        .matcher(code)
                        .find()
                || Pattern.compile("(?m)^\\s{0,20}function\\b.{0,200}\\b" + word + "\\b|[;,] *" + word + " *=")
                        .matcher(source.text())
                        .find();
    }

    private Place place(int offset) {
        Location location = source.locate(Math.min(offset, source.text().length()));
        return new Place(location.file(), location.line());
    }

    Map<Place, String> misplaced() {
        return Map.copyOf(misplaced);
    }

    Program program() {
        return ProgramReader.read(new Source(code.toString(), offset -> {
            Map.Entry<Integer, Integer> origin = Objects.requireNonNull(origins.floorEntry(offset));
            return place(origin.getValue() + offset - origin.getKey());
        }));
    }
}
