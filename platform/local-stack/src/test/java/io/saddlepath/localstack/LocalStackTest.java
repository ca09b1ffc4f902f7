package io.saddlepath.localstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused before anything starts. The system tests cover a running stack. */
class LocalStackTest {
    @TempDir
    Path folder;

    private final int basePort = Loopback.freePorts(LocalStack.PORT_COUNT);

    @Test
    void aTakenPortIsNamedAndTheFolderIsLetGo() throws IOException {
        try (ServerSocket taken = new ServerSocket(basePort + 4, 1, InetAddress.getByName(Loopback.HOST))) {
            assertThatThrownBy(this::prepare)
                    .hasMessageStartingWith("port " + taken.getLocalPort() + " (for PostgreSQL) is already in use");
        }
        prepare().close();
    }

    @Test
    void aFolderInUseIsRefusedAndKeepsItsEnvFile() throws IOException {
        try (LocalStack first = prepare()) {
            Path env = Files.writeString(LocalStack.envFile(folder), "export SADDLEPATH_KAFKA=127.0.0.1:1\n");

            assertThatThrownBy(this::prepare)
                    .hasMessageContaining("(process " + ProcessHandle.current().pid() + ") is using");
            assertThat(env).exists();
        }
    }

    @Test
    void aStaleEnvFileIsRemovedButAUsersOwnIsKept() throws IOException {
        Path env = Files.writeString(LocalStack.envFile(folder), "export SADDLEPATH_KAFKA=127.0.0.1:1\n");
        try (LocalStack stack = prepare()) {
            assertThat(env).doesNotExist();
        }

        Files.writeString(env, "export EDITOR=vi\n");
        assertThatThrownBy(this::prepare).hasMessageContaining("was not written by Saddlepath");
        assertThat(env).hasContent("export EDITOR=vi");
    }

    @Test
    void aServiceThatIsNotBuiltIsNamed() {
        try (LocalStack stack = prepare()) {
            assertThatThrownBy(stack::start).hasMessageContaining("mvn package -pl model-registry -am");
        }
        assertThat(folder.resolve("logs")).doesNotExist();
    }

    @Test
    void addressesSurviveTheirFileEvenIfItIsEdited() {
        Addresses addresses = new Addresses("http://127.0.0.1:2", "http://127.0.0.1:1", "127.0.0.1:3", "");

        assertThat(Addresses.parse(addresses.exports())).isEqualTo(addresses);
        assertThat(Addresses.parse("# mine\r\nexport SADDLEPATH_TOKEN='a.b' \r\nSADDLEPATH_KAFKA=\"k:1\"\r\n"))
                .isEqualTo(new Addresses("", "", "k:1", "a.b"));
    }

    private LocalStack prepare() {
        return LocalStack.prepare(new Installation(folder), folder, basePort, 1, line -> {});
    }
}
