package io.saddlepath.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelDiffTest {
    @Test
    void givesAUnifiedDiffOfEachFileThatDiffers() {
        ModelDiff diff = ModelDiff.of(
                version(1, "m.mod", Map.of("m.mod", "a\nb\n", "same.inc", "x\n")),
                version(2, "m.mod", Map.of("m.mod", "a\nc\n", "same.inc", "x\n", "new.inc", "n\n")));

        assertThat(diff.files()).containsOnlyKeys("m.mod", "new.inc");
        assertThat(diff.files().get("m.mod")).isEqualTo("--- m@1/m.mod\n+++ m@2/m.mod\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n");
    }

    @Test
    void followsAMainFileThatWasRenamed() {
        ModelVersion first = version(1, "old.mod", Map.of("old.mod", "a\nb\n"));

        assertThat(ModelDiff.of(first, version(2, "new.mod", Map.of("new.mod", "a\nc\n")))
                        .files())
                .containsOnly(entry("new.mod", "--- m@1/old.mod\n+++ m@2/new.mod\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n"));
        assertThat(ModelDiff.of(first, version(2, "new.mod", Map.of("new.mod", "a\nb\n")))
                        .files())
                .containsOnly(entry("new.mod", "old.mod is now named new.mod\n"));
    }

    private static ModelVersion version(int number, String main, Map<String, String> files) {
        ModelSource source = new ModelSource(main, files);
        return new ModelVersion("m", number, source.hash(), null, null, Instant.EPOCH, Map.of(), List.of(), source);
    }
}
