package io.saddlepath.rest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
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
     * transaction, resources, operator intervention, system error, a read-only standby, and the time-outs of idle transactions and of locks.
     */
    private static final List<String> PASSING_STATES =
            List.of("08", "28", "3D", "40", "53", "57", "58", "25006", "25P03", "55P03");

    private static final int MAX_CAUSES = 20;

    private Outages() {}

    /** Counts the requests that were answered 503. */
    public static Counter answers(MeterRegistry meters) {
        return meters.counter("saddlepath.http.unavailable");
    }

    /** What is out of reach, if that is why this failed. */
    public static Optional<String> behind(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        // The driver reports our own full heap as the database's lack of resources.
        return causes.stream().anyMatch(OutOfMemoryError.class::isInstance)
                ? Optional.empty()
                : causes.stream().flatMap(cause -> describe(cause).stream()).findFirst();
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
