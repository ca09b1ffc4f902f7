package io.saddlepath.rest.access;

import java.time.Instant;
import java.util.Set;

/** What a valid token says of its bearer. A writer may also read. */
public record Caller(Set<String> roles, Instant expiry, String name) {
    public boolean mayWrite() {
        return roles.contains("writer");
    }

    public boolean mayRead() {
        return mayWrite() || roles.contains("reader");
    }
}
