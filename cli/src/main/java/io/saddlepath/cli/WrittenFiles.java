package io.saddlepath.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The list, kept in an output folder, of what was last written there. It tells an earlier run's table, which would now
 * mislead, from a user's file of the same name.
 */
final class WrittenFiles {
    private static final String LIST = ".saddlepath-files";

    /** A checksum and a name that cannot lead out of the folder. */
    private static final Pattern LINE = Pattern.compile("(\\d+) (\\w[\\w.-]*)");

    private WrittenFiles() {}

    /** Removes the listed files that are not among these, unless they have been edited, and lists these instead. */
    static void replace(Path folder, Map<String, byte[]> written, Terminal terminal) throws IOException {
        Path list = folder.resolve(LIST);
        for (String line :
                Files.isRegularFile(list) ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.<String>of()) {
            Matcher entry = LINE.matcher(line);
            if (entry.matches() && !written.containsKey(entry.group(2))) {
                remove(folder.resolve(entry.group(2)), entry.group(1), terminal);
            }
        }
        StringBuilder lines = new StringBuilder();
        new TreeMap<>(written)
                .forEach((name, content) ->
                        lines.append(checksum(content)).append(' ').append(name).append('\n'));
        OutputFolder.replace(list, lines.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void remove(Path file, String checksum, Terminal terminal) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        if (checksum(Files.readAllBytes(file)).equals(checksum)) {
            Files.deleteIfExists(file);
        } else {
            terminal.notices(List.of(file + " is from an earlier run. It was edited since, so it is kept"));
        }
    }

    private static String checksum(byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return String.valueOf(sum.getValue());
    }
}
