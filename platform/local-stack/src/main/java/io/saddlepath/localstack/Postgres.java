package io.saddlepath.localstack;

import io.saddlepath.localstack.process.ChildProcess;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A PostgreSQL server that writes durably and asks for a password. */
public record Postgres(ChildProcess process, String jdbcUrl, String user, String password) {
    private static final String USER = "saddlepath";

    /** Its log is then in English, and no locale that this machine lacks can stop it. */
    private static final Map<String, String> ENVIRONMENT = Map.of("LC_ALL", "C");

    /** Returns once the server takes connections. The data and the password in the folder are kept. */
    public static Postgres start(ChildProcesses children, PostgresPrograms programs, Path folder, int port) {
        Path data = folder.toAbsolutePath().resolve("data");
        Path passwordFile = data.resolveSibling("password");
        PostgresAccount account = PostgresAccount.choose();
        String password;
        try {
            if (!Files.exists(data)) {
                create(children, programs, account, data, passwordFile);
            }
            password = Files.readString(passwordFile).strip();
            account.takeOver(data);
        } catch (IOException e) {
            throw new StackException("cannot prepare the database in " + folder + ": " + Folders.reason(e), e);
        }
        List<String> command = List.of(
                programs.program("postgres"),
                "-D",
                data.toString(),
                "--port=" + port,
                "--listen_addresses=" + Loopback.HOST,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on");
        ChildProcess server = children.start(new ProcessSpec("postgres", account.command(command), ENVIRONMENT));
        // SIGTERM would wait for every client to disconnect; SIGINT disconnects them, and is as safe.
        String pid = Long.toString(server.handle().pid());
        server.stopWith(() -> {
            if (!account.succeeds(List.of(programs.program("pg_ctl"), "kill", "INT", pid))) {
                server.handle().destroy();
            }
        });
        server.await(() -> server.hasLogged("ready to accept connections"));
        return new Postgres(server, "jdbc:postgresql://" + Loopback.HOST + ":" + port + "/postgres", USER, password);
    }

    /** The variables by which a service finds this database. */
    public Map<String, String> environment() {
        return Map.of("SADDLEPATH_DB_URL", jdbcUrl, "SADDLEPATH_DB_USER", user, "SADDLEPATH_DB_PASSWORD", password);
    }

    @Override
    public String toString() {
        return jdbcUrl;
    }

    private static void create(
            ChildProcesses children, PostgresPrograms programs, PostgresAccount account, Path data, Path passwordFile)
            throws IOException {
        // Under another name until it is whole, so that an interrupted first start is simply done again.
        Path draft = data.resolveSibling("data.new");
        Folders.delete(draft);
        Files.createDirectories(draft);
        account.takeOver(draft);
        Folders.writePrivate(passwordFile, UUID.randomUUID() + "\n");
        List<String> command = List.of(
                programs.program("initdb"),
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C");
        children.start(new ProcessSpec("postgres-init", account.command(command), ENVIRONMENT))
                .awaitSuccess();
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
    }
}
