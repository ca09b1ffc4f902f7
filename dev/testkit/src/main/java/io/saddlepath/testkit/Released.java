package io.saddlepath.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/** What a released version stored and sent, which every later one must be able to read. */
public record Released(String version) {
    public static final Released FIRST = new Released("0.1.0");

    /** Those that are kept as a whole database, with a finished and a running job of each kind. */
    public static final List<Released> WHOLE = List.of(new Released("0.2.0"));

    /** Loads a dump into a database that no service has touched yet. */
    public void restore(String schema, Map<String, String> environment) {
        PGSimpleDataSource database = new PGSimpleDataSource();
        database.setURL(environment.get("SADDLEPATH_DB_URL"));
        try (Connection connection = database.getConnection(
                        environment.get("SADDLEPATH_DB_USER"), environment.get("SADDLEPATH_DB_PASSWORD"));
                Statement sql = connection.createStatement()) {
            sql.execute(read(schema + ".sql"));
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot restore the schema " + schema, e);
        }
    }

    public List<byte[]> messages(String topic) {
        return read("messages.tsv")
                .lines()
                .filter(line -> line.startsWith(topic + "\t"))
                .map(line -> line.substring(line.lastIndexOf('\t') + 1).getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    private String read(String file) {
        try {
            return Files.readString(TestStack.installation().root().resolve("dev/fixtures/" + version + "/" + file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
