package io.saddlepath.reportservice.store;

import io.saddlepath.database.DatabaseException;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;

/** Runs work in transactions. */
@Singleton
public final class Database {
    private final DataSource pool;

    Database(DataSource pool) {
        this.pool = pool;
    }

    /** Commits if the work returns, and rolls back if it throws. */
    public <T> T call(Function<Transaction, T> work) {
        List<Runnable> afterCommit = new ArrayList<>();
        T answer;
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            try (Rollback unlessCommitted = connection::rollback) {
                answer = work.apply(new Transaction(connection, afterCommit));
                connection.commit();
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
        afterCommit.forEach(Runnable::run);
        return answer;
    }

    /** For slow work that changes nothing. Each statement stands alone, so no lock outlives it. */
    public <T> T read(Function<Transaction, T> work) {
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(true);
            return work.apply(new Transaction(connection, List.of()));
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    public void run(Consumer<Transaction> work) {
        call(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    /** As a resource it runs after any failure, and its own failure does not hide the first. */
    private interface Rollback extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }
}
