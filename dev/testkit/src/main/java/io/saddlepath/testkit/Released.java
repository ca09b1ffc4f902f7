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
public final class Released {
    private static final String FOLDER = "dev/fixtures/0.1.0/";

    private Released() {}

    /** Loads a schema's dump into a database that no service has touched yet. */
    public static void restore(String schema, Map<String, String> environment) {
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

    /** The messages on a topic, all of the study {@code released-running}. */
    public static List<byte[]> messages(String topic) {
        return read("messages.tsv")
                .lines()
                .filter(line -> line.startsWith(topic + "\t"))
                .map(line -> line.substring(line.lastIndexOf('\t') + 1).getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    private static String read(String file) {
        try {
            return Files.readString(TestStack.installation().root().resolve(FOLDER + file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
