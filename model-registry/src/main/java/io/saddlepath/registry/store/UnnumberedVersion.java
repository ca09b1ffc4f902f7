package io.saddlepath.registry.store;

import io.saddlepath.contracts.registry.VersionReference;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A version that has no number yet.
 *
 * @param bundled whether it ships with the service
 * @param content given the name's latest version, if it has one
 */
public record UnnumberedVersion(
        Kind kind,
        String name,
        String hash,
        @Nullable String author,
        @Nullable String note,
        boolean bundled,
        Function<Optional<VersionReference>, Record> content) {}
