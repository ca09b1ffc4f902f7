package io.saddlepath.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.inputs.file.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
    @TempDir
    Path folder;

    @Test
    void gathersTheIncludesOfEveryBranchAndNothingElse() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), """
                var y; varexo e;
                @#if regime == "peg"
                  @#include "peg.inc"
                @#else
                  @#include "float.inc"
                  @#include "unwritten.inc"
                @#endif
                """);
        Files.writeString(folder.resolve("peg.inc"), "model; y = e; end;\n");
        Files.writeString(folder.resolve("float.inc"), "@#include \"rule.inc\"\n");
        Files.writeString(folder.resolve("rule.inc"), "model; y = 2*e; end;\n");
        Files.writeString(folder.resolve("private.inc"), "not part of it\n");

        ModelSource source = ModelFiles.gather(model, StudyFile.macros(Map.of("regime", "peg")));

        assertThat(source.files()).containsOnlyKeys("m.mod", "peg.inc", "float.inc", "rule.inc");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"peg|\"peg\"", "\"1\"|\"1\"", ".5|0.5", "true|true", "[1, \"a\"]|[1.0, \"a\"]"})
    void readsMacroValuesAsTyped(String typed, String literal) {
        assertThat(StudyFile.macros(Map.of("x", typed)).get("x").literal()).isEqualTo(literal);
    }
}
