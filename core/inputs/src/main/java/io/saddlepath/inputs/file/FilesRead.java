package io.saddlepath.inputs.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/**
 * The user's files that this process reads or looks for while it is open, each as it was just before. So a file that is
 * saved during a long computation still counts as changed.
 */
public final class FilesRead implements AutoCloseable {
    private static final Set<FilesRead> OPEN = new CopyOnWriteArraySet<>();

    /** The key tells a file that an editor has renamed into place from the one before it. */
    private record Stamp(@Nullable FileTime modified, long size, String key) {
        private static final Stamp ABSENT = new Stamp(null, -1, "");

        static Stamp of(Path file) {
            try {
                BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
                return found.isRegularFile()
                        ? new Stamp(found.lastModifiedTime(), found.size(), String.valueOf(found.fileKey()))
                        : ABSENT;
            } catch (IOException e) {
                return ABSENT;
            }
        }
    }

    private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();

    private FilesRead() {}

    public static FilesRead open() {
        FilesRead files = new FilesRead();
        OPEN.add(files);
        return files;
    }

    static void beforeReading(Path file) {
        for (FilesRead files : OPEN) {
            files.stamps.computeIfAbsent(file.toAbsolutePath(), Stamp::of);
        }
    }

    /** What the process writes itself is no edit, or a model that loads what it saves would never come to rest. */
    public static void afterWriting(Path file) {
        for (FilesRead files : OPEN) {
            Path written = file.toAbsolutePath().normalize();
            files.stamps.replaceAll((read, stamp) -> read.normalize().equals(written) ? Stamp.of(read) : stamp);
        }
    }

    public boolean isEmpty() {
        return stamps.isEmpty();
    }

    public boolean areUnchanged() {
        return stamps.entrySet().stream()
                .allMatch(file -> Stamp.of(file.getKey()).equals(file.getValue()));
    }

    /** Those that have changed, appeared or gone since they were read, or since this was last asked. */
    public List<Path> changed() {
        List<Path> changed = new ArrayList<>();
        for (Map.Entry<Path, Stamp> file : stamps.entrySet()) {
            Stamp now = Stamp.of(file.getKey());
            if (!now.equals(file.setValue(now))) {
                changed.add(file.getKey());
            }
        }
        return changed;
    }

    @Override
    public void close() {
        OPEN.remove(this);
    }
}
