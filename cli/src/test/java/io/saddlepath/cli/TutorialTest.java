package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands, and holds its listings to the files and the output. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
    private static final Pattern FILE_TO_SAVE = Pattern.compile("# (\\S+\\.yaml)\n");

    @TempDir
    Path folder;

    @Test
    void everyCommandRunsAndPrintsWhatThePageShows() throws IOException {
        Path root = Path.of(System.getProperty("saddlepath.root"));
        StringBuilder bundled = new StringBuilder();
        try (Stream<Path> files = Files.list(root.resolve("models/tutorial"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                bundled.append(Files.readString(Files.copy(file, folder.resolve(file.getFileName()))));
            }
        }
        String output = "";
        for (MatchResult block : BLOCK.matcher(Files.readString(root.resolve("docs/guide/tutorial.md")))
                .results()
                .skip(1)
                .toList()) {
            String text = block.group(2);
            Matcher toSave = FILE_TO_SAVE.matcher(text);
            if (block.group(1).equals("sh")) {
                output = run(text.strip());
            } else if (block.group(1).equals("text")) {
                assertThat(output).contains(text);
            } else if (toSave.lookingAt()) {
                Files.writeString(folder.resolve(toSave.group(1)), text);
            } else {
                assertThat(bundled).contains(text);
            }
        }
        assertThat(run("saddlepath compare two-files/study.yaml")).contains("*0.1259");
    }

    /** With its files in the copy, since a test cannot change its working folder. */
    private String run(String line) {
        String[] words = (line.contains("--out") ? line : line + " --out out").split(" ");
        Invocation run = Invocation.of(IntStream.range(1, words.length)
                .mapToObj(i -> words[i - 1].equals("--out") || words[i].matches(".*\\.(mod|yaml)")
                        ? folder.resolve(words[i]).toString()
                        : words[i])
                .toArray(String[]::new));
        assertThat(run.exitCode()).as(line + "\n" + run.err()).isZero();
        return run.out();
    }
}
