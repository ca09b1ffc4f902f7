package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledModelsTest {
    private static final Path MODELS = Path.of(System.getProperty("saddlepath.root"), "models");

    @TempDir
    Path folder;

    @Test
    void listsEachModelWithItsTitleAndStudies() throws IOException {
        assertThat(Invocation.of("models").out())
                .contains("iran-bop: Four exchange-rate regimes")
                .containsPattern("  regimes.yaml +Which exchange-rate regime");
        JsonNode models = Invocation.of("models", "--json").json().get("models");
        assertThat(models.findValuesAsText("name"))
                .containsExactly(
                        "iran-banking", "iran-bop", "iran-sanctions", "iran-trade", "open-economy", "tutorial");
        assertThat(models.at("/3/studies/0/file").asText()).isEqualTo("balances.yaml");
    }

    @Test
    void aCopyIsExactAndRuns() throws IOException {
        Path copy = folder.resolve("my work/trade");
        JsonNode files = Invocation.of("init", "iran-trade", copy.toString(), "--json")
                .json()
                .get("files");
        assertThat(files)
                .extracting(JsonNode::asText)
                .containsExactly("README.md", "balances.yaml", "estimate.mod", "model.mod", "simulated.csv");
        files.forEach(file -> assertThat(copy.resolve(file.asText()))
                .hasSameBinaryContentAs(MODELS.resolve("iran-trade").resolve(file.asText())));
        assertThat(Invocation.of("compare", copy.resolve("balances.yaml").toString(), "--out", folder.toString())
                        .exitCode())
                .isZero();
    }

    @Test
    void copiesNothingIfAnyFileIsInTheWay() throws IOException {
        Path mine = Files.writeString(folder.resolve("tobin.yaml"), "mine");
        Invocation refused = Invocation.of("init", "iran-bop", folder.toString());
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("already has tobin.yaml");
        assertThat(folder.toFile().list()).containsExactly("tobin.yaml");
        assertThat(Invocation.of("init", "iran-bop", mine.toString()).err()).contains("it is a file");
        assertThat(mine).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "iran-bob, Did you mean 'iran-bop'?",
        "trade, Did you mean 'iran-trade'?",
        "../x, The models are iran-banking"
    })
    void anUnknownNameGetsTheNearest(String name, String advice) {
        Invocation refused = Invocation.of("init", name, folder.toString());
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains(advice);
        assertThat(folder).isEmptyDirectory();
    }
}
