package io.saddlepath.modfile.text;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.SourceFiles;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/** One file as written. */
public final class SourceText implements LocatedText {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public SourceText(String name, String text) {
        TextDecoder.requireSize(name, text.length());
        this.name = name;
        this.text = TextDecoder.normalise(text);
        this.lineStarts = lineStarts(this.text);
    }

    /** The file at a path as a model writes it, with either kind of slash. An absolute path finds nothing. */
    public static Optional<SourceText> read(SourceFiles files, String path) {
        String slashed = path.replace('\\', '/');
        if (slashed.startsWith("/") || slashed.contains(":") || slashed.chars().anyMatch(Character::isISOControl)) {
            return Optional.empty();
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : slashed.split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.addLast(part);
            }
        }
        String name = String.join("/", parts);
        return name.isEmpty() ? Optional.empty() : files.read(name).map(text -> new SourceText(name, text));
    }

    public String name() {
        return name;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Location locate(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(name, line + 1, offset - lineStarts[line] + 1);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count++] = at + 1;
        }
        return Arrays.copyOf(starts, count);
    }
}
