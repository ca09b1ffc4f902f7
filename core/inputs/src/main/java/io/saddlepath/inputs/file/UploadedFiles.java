package io.saddlepath.inputs.file;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Files that a user has sent, loose or in zip archives, sorted into models. Nothing is written to a disk. */
public final class UploadedFiles {
    public static final int MOST_ENTRIES = 2000;
    public static final int MOST_BYTES = 32 << 20;
    public static final int MOST_MODELS = 100;

    private static final Pattern WANTED = Pattern.compile("(?is).*\\.(mod|dyn|inc|m|txt|csv|tsv|dat|mat|xls[xm]?)");
    private static final Pattern MODEL = Pattern.compile("(?is).*\\.(mod|dyn)");
    private static final Pattern DECLARES = Pattern.compile("(?im)^[ \\t]*(?:var\\b|@#[ \\t]*include)");

    private final Map<String, String> texts = new TreeMap<>();
    private final Set<String> others = new TreeSet<>();
    private long bytes;

    /** Throws {@link InvalidInputException} past a limit, or if a path would leave its archive. */
    public void add(String name, byte[] content) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        if (file.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            unpack(file, content);
        } else {
            keep(file, content);
        }
    }

    private void unpack(String archive, byte[] content) {
        FileOrSheet place = new FileOrSheet(archive, null);
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MOST_ENTRIES) {
                throw place.refuse("an archive may have at most " + MOST_ENTRIES + " entries");
            }
            for (ZipArchiveEntry entry : entries) {
                String path = entry.getName().replace('\\', '/');
                if (path.startsWith("/")
                        || path.contains(":")
                        || List.of(path.split("/", -1)).contains("..")
                        || entry.isUnixSymlink()) {
                    throw place.refuse("the entry '" + path + "' is a link, or lies outside the archive's folder");
                }
                if (!entry.isDirectory() && !path.matches("(?s)(.*/)?(\\.[^/]|__MACOSX/|~\\$).*")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        // The size that an entry states is not trusted.
                        keep(
                                path.replaceFirst("^(\\./)+", ""),
                                WANTED.matcher(path).matches()
                                        ? in.readNBytes(TextDecoder.MAX_BYTES + 1)
                                        : new byte[0]);
                    }
                }
            }
        } catch (IOException e) {
            throw place.refuse("this is not a zip archive that can be read; it may be damaged, or have a password");
        }
    }

    private void keep(String path, byte[] content) {
        Fields.label("file name", path);
        if (!WANTED.matcher(path).matches()) {
            others.add(path);
            return;
        }
        FileOrSheet place = new FileOrSheet(path, null);
        bytes += content.length;
        if (content.length > TextDecoder.MAX_BYTES || bytes > MOST_BYTES) {
            throw place.refuse("a file may have " + (TextDecoder.MAX_BYTES >> 20) + " MB, and all together "
                    + (MOST_BYTES >> 20) + " MB");
        }
        String text;
        try {
            text = SourceFiles.isBinary(path)
                    ? Base64.getEncoder().encodeToString(content)
                    : TextDecoder.decode(path, content);
        } catch (ModFileException e) {
            throw place.refuse(e.reason());
        }
        if (!text.equals(Objects.requireNonNullElse(texts.put(path, text), text))) {
            throw place.refuse("two different files have this name; send a zip of their folders instead");
        }
    }

    /** Whether a model's file is held as it reads, and not in Base64. */
    public static boolean isText(String path) {
        return !SourceFiles.isBinary(path);
    }

    /** The names of the files that no model can read, such as PDFs. */
    public List<String> passedOver() {
        return List.copyOf(others);
    }

    /** The path of each file that may be a model. */
    public List<String> modelFiles() {
        List<String> mains = texts.entrySet().stream()
                .filter(file -> MODEL.matcher(file.getKey()).matches()
                        && DECLARES.matcher(file.getValue()).find())
                .map(Map.Entry::getKey)
                .toList();
        if (mains.size() > MOST_MODELS) {
            throw new InvalidInputException("there are " + mains.size() + " model files, and at most " + MOST_MODELS
                    + " can be sent at a time");
        }
        return mains;
    }

    /** Whether another file names this one, so that it may be only a part. */
    public boolean isIncluded(String path) {
        return texts.entrySet().stream()
                .anyMatch(other ->
                        !other.getKey().equals(path) && other.getValue().contains(fileName(path) + "\""));
    }

    /** A model with every file in or below its folder that is not a model too, and any other that these name. */
    public ModelSource source(String main) {
        List<String> models = modelFiles();
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Set<String> chosen = new TreeSet<>(Set.of(main));
        texts.keySet().stream()
                .filter(path -> path.startsWith(folder) && !models.contains(path))
                .forEach(chosen::add);
        Deque<String> unread = new ArrayDeque<>(chosen);
        while (!unread.isEmpty()) {
            String path = unread.pop();
            String text = SourceFiles.isBinary(path) ? "" : Objects.requireNonNull(texts.get(path));
            texts.keySet().stream()
                    .filter(other -> !chosen.contains(other)
                            && Stream.of("\"", "'").anyMatch(quote -> text.contains(fileName(other) + quote)))
                    .toList()
                    .forEach(named -> {
                        chosen.add(named);
                        unread.add(named);
                    });
        }
        Map<String, String> files = new TreeMap<>();
        chosen.forEach(path -> files.put(relative(folder, path), texts.get(path)));
        return new ModelSource(fileName(main), files);
    }

    private static String relative(String folder, String path) {
        return path.startsWith(folder)
                ? path.substring(folder.length())
                : "../" + relative(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1), path);
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
