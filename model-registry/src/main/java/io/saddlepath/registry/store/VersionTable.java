package io.saddlepath.registry.store;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionPage;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/** Numbered, immutable versions of named things. */
@Singleton
public final class VersionTable {
    private static final String SUMMARY = "name, number, hash, author, note, created_at";
    private static final String OF_KIND = " FROM registry.version WHERE kind = ?";
    private static final String OF_NAME = OF_KIND + " AND name = ?";

    private final Statements sql;

    VersionTable(Statements sql) {
        this.sql = sql;
    }

    /** A version with what it holds. */
    public record Stored<T>(VersionSummary summary, T content) {}

    /**
     * Gives a draft the next number, unless its name already has that content.
     *
     * <p>Of writers that try for the same number one wins, and the others look again. So no lock is held, and the
     * numbers have no gaps.
     *
     * @return empty for a bundled draft that would displace a user's version as the latest
     */
    public Optional<Registered> add(UnnumberedVersion draft) {
        String kind = draft.kind().label();
        String name = draft.name();
        while (true) {
            Optional<Integer> same = sql.row(
                    "SELECT number" + OF_NAME + " AND hash = ?", row -> row.getInt(1), kind, name, draft.hash());
            Optional<Head> head = head(draft.kind(), name);
            int latest = head.map(Head::number).orElse(0);
            if (same.isPresent()) {
                return Optional.of(new Registered(name + "@" + same.get(), draft.hash(), false, name + "@" + latest));
            }
            if (draft.bundled() && !head.map(Head::bundled).orElse(true)) {
                return Optional.empty();
            }
            Record content = draft.content().apply(head.map(found -> new VersionReference(name, found.number())));
            if (insert(draft, latest + 1, content)) {
                String reference = name + "@" + (latest + 1);
                return Optional.of(new Registered(reference, draft.hash(), true, reference));
            }
        }
    }

    /** A version's number, and about the bytes of its content. */
    public record Extent(int number, long bytes) {}

    /** Nothing is decompressed, so the size assumes what is usual for text. */
    public Optional<Extent> extent(Kind kind, VersionReference reference) {
        return sql.row(
                "SELECT number, 4::bigint * pg_column_size(content)" + OF_NAME
                        + " AND number = coalesce(?::integer, number) ORDER BY number DESC LIMIT 1",
                row -> new Extent(row.getInt(1), row.getLong(2)),
                kind.label(),
                reference.name(),
                reference.version());
    }

    public <T> Optional<Stored<T>> find(Kind kind, VersionReference reference, Class<T> contentType) {
        return sql.row(
                "SELECT content, " + SUMMARY + OF_NAME
                        + " AND number = coalesce(?::integer, number) ORDER BY number DESC LIMIT 1",
                row -> new Stored<>(summary(row), content(row, contentType)),
                kind.label(),
                reference.name(),
                reference.version());
    }

    public Optional<Integer> latestNumber(Kind kind, String name) {
        return head(kind, name).map(Head::number);
    }

    /** The latest version of each name, by name. */
    public VersionPage latestOfEach(Kind kind, int limit, int offset) {
        List<VersionSummary> items = sql.rows(
                "SELECT DISTINCT ON (name) " + SUMMARY + OF_KIND + " ORDER BY name, number DESC LIMIT ? OFFSET ?",
                VersionTable::summary,
                kind.label(),
                limit,
                offset);
        long total = sql.row("SELECT count(DISTINCT name)" + OF_KIND, row -> row.getLong(1), kind.label())
                .orElseThrow();
        return new VersionPage(items, total);
    }

    /** A name's versions, oldest first, so that a page never changes. */
    public VersionPage history(Kind kind, String name, int limit, int offset) {
        List<VersionSummary> items = sql.rows(
                "SELECT " + SUMMARY + OF_NAME + " ORDER BY number LIMIT ? OFFSET ?",
                VersionTable::summary,
                kind.label(),
                name,
                limit,
                offset);
        return new VersionPage(items, latestNumber(kind, name).orElse(0));
    }

    private Optional<Head> head(Kind kind, String name) {
        return sql.row(
                "SELECT number, bundled" + OF_NAME + " ORDER BY number DESC LIMIT 1",
                row -> new Head(row.getInt("number"), row.getBoolean("bundled")),
                kind.label(),
                name);
    }

    private boolean insert(UnnumberedVersion draft, int number, Record content) {
        return sql.row(
                        """
                        INSERT INTO registry.version (kind, name, number, hash, author, note, bundled, content)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?::json) ON CONFLICT DO NOTHING RETURNING number""",
                        row -> row.getInt(1),
                        draft.kind().label(),
                        draft.name(),
                        number,
                        draft.hash(),
                        draft.author(),
                        draft.note(),
                        draft.bundled(),
                        Json.text(content))
                .isPresent();
    }

    private static VersionSummary summary(ResultSet row) throws SQLException {
        return new VersionSummary(
                row.getString("name"),
                row.getInt("number"),
                row.getString("hash"),
                row.getString("author"),
                row.getString("note"),
                row.getObject("created_at", OffsetDateTime.class).toInstant());
    }

    private static <T> T content(ResultSet row, Class<T> type) throws SQLException {
        try {
            return Json.readResult(row.getString("content").getBytes(StandardCharsets.UTF_8), type);
        } catch (InvalidInputException e) {
            // Our fault, so it must not reach the caller as wrong input.
            throw new IllegalStateException("Cannot read " + summary(row).reference(), e);
        }
    }

    private record Head(int number, boolean bundled) {}
}
