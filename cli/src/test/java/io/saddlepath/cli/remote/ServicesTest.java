package io.saddlepath.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.file.RegistryNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServicesTest {
    @TempDir
    Path folder;

    @Test
    void theEnvFileOfTheWorkingDirectoryIsTheFallback() throws IOException {
        assertThatThrownBy(() -> Services.find(Map.of(), folder).reports())
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessageContaining("./saddlepath up");

        writeEnv();

        assertThatThrownBy(() -> Services.find(Map.of(), folder).reports()).hasMessageEndingWith("from the file");
        assertThatThrownBy(() -> Services.find(Map.of("SADDLEPATH_REPORTS_URL", "from the shell"), folder)
                        .reports())
                .hasMessageEndingWith("from the shell");
    }

    @Test
    void theEnvironmentAndTheFileAreNeverMixed() throws IOException {
        writeEnv();

        assertThatThrownBy(() -> Services.find(Map.of("SADDLEPATH_REGISTRY_URL", "http://127.0.0.1:3"), folder)
                        .reports())
                .hasMessageStartingWith("SADDLEPATH_REPORTS_URL is not set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1:8741", "http://a b", "ftp://127.0.0.1"})
    void anAddressThatIsNoUrlIsNamed(String address) {
        assertThatThrownBy(() -> Services.find(Map.of("SADDLEPATH_REGISTRY_URL", address), folder)
                        .registry())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith(address);
    }

    @ParameterizedTest
    @CsvSource({
        "work/iran-bop/model.mod, local.iran-bop",
        "work/My model (2).mod, local.My-model-2",
        "work/مدل.mod, local.unnamed",
        "a/_v1.2.csv, local.v1.2"
    })
    void filesGetNamesThatTheRegistryTakes(String file, String name) {
        assertThat(RegistryNames.forRemoteRun(Path.of(file))).isEqualTo(name);
    }

    private void writeEnv() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve(".saddlepath")).resolve("env"),
                "export SADDLEPATH_REPORTS_URL='from the file'\n");
    }
}
