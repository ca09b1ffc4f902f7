package io.saddlepath.inputs.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadedFilesTest {
    private final UploadedFiles files = new UploadedFiles();

    @Test
    void aModelGetsItsFolderAndWhatItNamesButNotTheOtherModels() throws IOException {
        files.add(
                "work.zip",
                zip(Map.of(
                        "p/peg/peg.mod", "@#include \"../common.inc\"\r\n",
                        "p/peg/peg_steadystate.m", "x = 1;",
                        "p/peg/other.mod", "var z;",
                        "p/common.inc", "var y;",
                        "p/unrelated.m", "",
                        "p/paper.pdf", "",
                        "__MACOSX/p/._peg.mod", "var y;")));

        assertThat(files.modelFiles()).containsExactly("p/peg/other.mod", "p/peg/peg.mod");
        assertThat(files.source("p/peg/peg.mod").files())
                .containsOnlyKeys("peg.mod", "peg_steadystate.m", "../common.inc");
        assertThat(files.passedOver()).containsExactly("p/paper.pdf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.mod", "a/../../b.mod", "/etc/a.mod", "C:\\a.mod", "..\\a.mod"})
    void noPathLeavesItsArchive(String path) {
        assertThatThrownBy(() -> files.add("a.zip", zip(Map.of(path, "var y;"))))
                .hasMessageContaining("outside the archive's folder");
    }

    @Test
    void anArchiveThatSwellsOrHasTooManyEntriesIsRefused() {
        assertThatThrownBy(() -> files.add("a.zip", zip(Map.of("a.mod", " ".repeat(40 << 20)))))
                .hasMessageContaining("a.mod", "8 MB");
        assertThatThrownBy(() -> files.add(
                        "a.zip",
                        zip(IntStream.rangeClosed(0, UploadedFiles.MOST_ENTRIES)
                                .boxed()
                                .collect(Collectors.toMap(i -> i + ".m", i -> "")))))
                .hasMessageContaining("2000 entries");
        assertThatThrownBy(() -> files.add("a.zip", new byte[] {1, 2})).hasMessageContaining("not a zip archive");
    }

    @Test
    void twoFilesOfOneNameAreNotMixedUp() {
        files.add("a.mod", "var y;".getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> files.add("a.mod", "var z;".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("two different files");
    }

    private static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
