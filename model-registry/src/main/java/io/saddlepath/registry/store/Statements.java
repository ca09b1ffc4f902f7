package io.saddlepath.registry.store;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs single statements, each of which commits by itself. */
@Singleton
final class Statements {
    private final DataSource pool;

    Statements(DataSource pool) {
        this.pool = pool;
    }

    /** The rows of a query, or of an insert with a RETURNING clause. */
    <T> List<T> rows(String sql, Row<T> row, @Nullable Object... arguments) {
        List<T> found = new ArrayList<>();
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            int position = 0;
            for (Object argument : arguments) {
                statement.setObject(++position, argument);
            }
            try (ResultSet cursor = statement.executeQuery()) {
                while (cursor.next()) {
                    found.add(row.read(cursor));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The database refused a statement: " + e.getMessage(), e);
        }
        return found;
    }

    <T> Optional<T> row(String sql, Row<T> row, @Nullable Object... arguments) {
        return rows(sql, row, arguments).stream().findFirst();
    }

    /** Reads the cursor's current row. */
    interface Row<T> {
        T read(ResultSet cursor) throws SQLException;
    }
}
