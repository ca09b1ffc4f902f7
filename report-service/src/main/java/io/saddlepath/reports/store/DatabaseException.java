package io.saddlepath.reports.store;

import java.sql.SQLException;

/** An unchecked {@link SQLException}. */
final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DatabaseException(SQLException cause) {
        super("the database: " + cause.getMessage(), cause);
    }
}
