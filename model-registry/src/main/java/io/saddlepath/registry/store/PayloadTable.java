package io.saddlepath.registry.store;

import jakarta.inject.Singleton;
import java.util.Optional;

/** Bytes by their SHA-256. */
@Singleton
public final class PayloadTable {
    private final Statements sql;

    PayloadTable(Statements sql) {
        this.sql = sql;
    }

    /** Returns false if they were stored already. */
    public boolean add(String hash, byte[] content) {
        return sql.row(
                        "INSERT INTO registry.payload (hash, content) VALUES (?, ?) ON CONFLICT DO NOTHING RETURNING hash",
                        row -> row.getString(1),
                        hash,
                        content)
                .isPresent();
    }

    public Optional<byte[]> find(String hash) {
        return sql.row("SELECT content FROM registry.payload WHERE hash = ?", row -> row.getBytes(1), hash);
    }
}
