package io.saddlepath.registry.store;

import io.saddlepath.database.DatabaseException;
import io.saddlepath.database.Sql;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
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

    <T> List<T> rows(String sql, Sql.RowReader<T> row, @Nullable Object... arguments) {
        try (Connection connection = pool.getConnection()) {
            return new Sql(connection).query(sql, row, arguments);
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    <T> Optional<T> row(String sql, Sql.RowReader<T> row, @Nullable Object... arguments) {
        return rows(sql, row, arguments).stream().findFirst();
    }
}
