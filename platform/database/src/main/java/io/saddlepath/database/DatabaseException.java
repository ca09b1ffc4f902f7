package io.saddlepath.database;

import java.sql.SQLException;

/** An unchecked {@link SQLException}. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DatabaseException(SQLException cause) {
        super("the database: " + cause.getMessage(), cause);
    }
}
