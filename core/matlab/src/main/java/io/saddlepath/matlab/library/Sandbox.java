package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.MatlabException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that code may use: those of its own folder, which it can only read, and those that it writes, which stay in memory. */
public final class Sandbox {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_FILES = 1000;

    private final Function<String, Optional<byte[]>> folder;
    private final Map<String, byte[]> written = new LinkedHashMap<>();
    /** By file identifier, less 3. */
    private final List<String> opened = new ArrayList<>();

    private final Map<String, StringBuilder> texts = new HashMap<>();
    private long size;

    /** The folder gives a file by its path within, which has forward slashes and never leads outside. */
    public Sandbox(Function<String, Optional<byte[]>> folder) {
        this.folder = folder;
    }

    /** Nothing, if the path leads outside. */
    public static Optional<String> within(String path) {
        Deque<String> parts = new ArrayDeque<>();
        String forward = path.replace('\\', '/');
        for (String part : forward.split("/", -1)) {
            if (part.equals("..") && parts.pollLast() == null) {
                return Optional.empty();
            }
            if (!part.matches("\\.{0,2}")) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts)).filter(inside -> !forward.matches("(?s)[/~].*|.*[:\\p{Cntrl}].*"));
    }

    private static String inside(String path) {
        return within(path)
                .orElseThrow(() -> MatlabException.unavailable(
                        "'" + path + "' is outside the model's folder, and MATLAB code may not use it"));
    }

    public Optional<byte[]> find(String path) {
        String name = inside(path);
        return texts.containsKey(name)
                ? Optional.of(texts.get(name).toString().getBytes(StandardCharsets.UTF_8))
                : Optional.ofNullable(written.get(name)).or(() -> folder.apply(name));
    }

    byte[] read(String path) {
        return find(path).orElseThrow(() -> MatlabException.unavailable("there is no file '" + path + "'"));
    }

    void write(String path, byte[] content) {
        byte[] old = written.put(inside(path), content);
        texts.remove(inside(path));
        charge(content.length - (old == null ? 0 : old.length));
    }

    int open(String path, boolean appends) {
        texts.put(
                inside(path),
                new StringBuilder(appends ? new String(find(path).orElse(new byte[0]), StandardCharsets.UTF_8) : ""));
        opened.add(inside(path));
        charge(100);
        return opened.size() + 2;
    }

    void append(int identifier, String text) {
        if (identifier < 3 || identifier > opened.size() + 2) {
            throw MatlabException.error("no file is open as " + identifier);
        }
        texts.computeIfAbsent(opened.get(identifier - 3), name -> new StringBuilder())
                .append(text);
        charge(text.length());
    }

    private void charge(int bytes) {
        size += bytes;
        if (size > MOST_BYTES || written.size() + texts.size() > MOST_FILES) {
            throw MatlabException.refused("the code writes more than the limit of " + MOST_FILES + " files and "
                    + (MOST_BYTES >> 20) + " MB");
        }
    }

    /** What the code has written, by path. */
    public Map<String, byte[]> written() {
        Map<String, byte[]> all = new LinkedHashMap<>(written);
        texts.keySet().forEach(name -> all.put(name, read(name)));
        return all;
    }
}
