package io.saddlepath.registry.store;

import io.saddlepath.database.Sql;
import io.saddlepath.rest.Downloads;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** Bytes by their SHA-256. */
@Singleton
public final class PayloadTable {
    private final Statements sql;

    PayloadTable(Statements sql) {
        this.sql = sql;
    }

    /** Returns false if they were stored already, and then renews their date. */
    public boolean add(String hash, Sql.Upload content) {
        return sql.row(
                                "UPDATE registry.payload SET created_at = now() WHERE hash = ? RETURNING hash",
                                row -> row.getString(1),
                                hash)
                        .isEmpty()
                && sql.row(
                                "INSERT INTO registry.payload (hash, content) VALUES (?, ?) ON CONFLICT DO NOTHING RETURNING hash",
                                row -> row.getString(1),
                                hash,
                                content)
                        .isPresent();
    }

    public Optional<Downloads.Pieces> find(String hash) {
        return sql.row("SELECT octet_length(content) FROM registry.payload WHERE hash = ?", row -> row.getLong(1), hash)
                .map(length -> new Downloads.Pieces(
                        length,
                        at -> sql.row(
                                        "SELECT substring(content FROM ? FOR ?) FROM registry.payload WHERE hash = ?",
                                        row -> row.getBytes(1),
                                        (int) at + 1,
                                        Downloads.PIECE_BYTES,
                                        hash)
                                .orElseThrow()));
    }

    /** Deletes a batch of those that were last uploaded longer ago than this. Returns how many. */
    public int deleteOlderThan(Duration age) {
        return sql.rows("""
        DELETE FROM registry.payload WHERE hash IN (
            SELECT hash FROM registry.payload WHERE created_at < now() - ? * interval '1 second'
            LIMIT 100 FOR UPDATE SKIP LOCKED)
        RETURNING hash""", row -> row.getString(1), age.toSeconds()).size();
    }
}
