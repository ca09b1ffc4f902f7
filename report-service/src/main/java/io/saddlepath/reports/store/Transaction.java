package io.saddlepath.reports.store;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One open transaction, and the tables as it sees them. */
public final class Transaction {
    private final Connection connection;
    private final List<Runnable> afterCommit;

    Transaction(Connection connection, List<Runnable> afterCommit) {
        this.connection = connection;
        this.afterCommit = afterCommit;
    }

    public StudyTable studies() {
        return new StudyTable(this);
    }

    public TaskTable tasks(String studyId) {
        return new TaskTable(this, studyId);
    }

    public OutboxTable outbox() {
        return new OutboxTable(this);
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    /** Returns the number of rows changed. A record is passed as its JSON. */
    int update(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... parameters) {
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

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        return query(sql, reader, parameters).stream().findFirst();
    }

    long count(String sql, @Nullable Object... parameters) {
        return query(sql, row -> row.getLong(1), parameters).get(0);
    }

    /** Reads a column of JSON. If we cannot read what we wrote, that is our fault and not invalid input. */
    static <T> T json(ResultSet row, String column, Class<T> type) throws SQLException {
        try {
            return Json.readResult(row.getString(column).getBytes(StandardCharsets.UTF_8), type);
        } catch (InvalidInputException e) {
            throw new IllegalStateException("Cannot read the stored " + column, e);
        }
    }

    static <T> @Nullable T optionalJson(ResultSet row, String column, Class<T> type) throws SQLException {
        return row.getString(column) == null ? null : json(row, column, type);
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i] instanceof Record record ? Json.text(record) : parameters[i]);
        }
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
