package io.saddlepath.database;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs statements on one connection. A record among the parameters is passed as its JSON. */
public class Sql {
    private final Connection connection;

    public Sql(Connection connection) {
        this.connection = connection;
    }

    /** Returns the number of rows changed. */
    public final int update(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** The rows of a query, or of a change with a RETURNING clause. */
    public final <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(reader.read(rows));
                }
                return values;
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    public final <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        return query(sql, reader, parameters).stream().findFirst();
    }

    public final long count(String sql, @Nullable Object... parameters) {
        return query(sql, row -> row.getLong(1), parameters).get(0);
    }

    /** Reads a column of JSON. If we cannot read what we wrote, that is our fault and not invalid input. */
    public static <T> T json(ResultSet row, String column, Class<T> type) throws SQLException {
        try {
            return Json.readResult(row.getString(column).getBytes(StandardCharsets.UTF_8), type);
        } catch (InvalidInputException e) {
            throw new IllegalStateException("Cannot read the stored " + column, e);
        }
    }

    public static <T> @Nullable T optionalJson(ResultSet row, String column, Class<T> type) throws SQLException {
        return row.getString(column) == null ? null : json(row, column, type);
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] instanceof Upload upload) {
                statement.setBinaryStream(i + 1, upload.content(), upload.length());
            } else {
                statement.setObject(i + 1, parameters[i] instanceof Record record ? Json.text(record) : parameters[i]);
            }
        }
    }

    /** A parameter of bytes that are not held in memory. */
    public record Upload(InputStream content, long length) {}

    /** Reads the cursor's current row. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
