package io.saddlepath.rest;

import io.saddlepath.client.ServiceUnavailableException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells an outage, which passes, from a fault, which does not. */
public final class Outages {
    /**
     * SQLSTATE classes (PostgreSQL manual, appendix A): connection, authorisation, missing database, rolled-back
     * transaction, resources, operator intervention, system error, and a read-only standby.
     */
    private static final List<String> PASSING_STATES = List.of("08", "28", "3D", "40", "53", "57", "58", "25006");

    private static final int MAX_CAUSES = 20;

    private Outages() {}

    /** What is out of reach, if that is why this failed. */
    public static Optional<String> behind(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .flatMap(cause -> describe(cause).stream())
                .findFirst();
    }

    private static Optional<String> describe(Throwable cause) {
        if (cause instanceof SQLException sql && passes(sql.getSQLState())) {
            return Optional.of("the database is out of reach");
        }
        return cause instanceof ServiceUnavailableException
                ? Optional.ofNullable(cause.getMessage())
                : Optional.empty();
    }

    /** The pool's own failures, such as a wait for a connection that timed out, have no state. */
    private static boolean passes(@Nullable String state) {
        return state == null || PASSING_STATES.stream().anyMatch(state::startsWith);
    }
}
