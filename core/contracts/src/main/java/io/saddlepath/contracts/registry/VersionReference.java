package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.InvalidInputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An address in the registry: {@code name@3}, or {@code name@latest}, which has no version number. */
public record VersionReference(String name, @Nullable Integer version) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    private static final Pattern REFERENCE = Pattern.compile("(" + NAME + ")@(latest|[1-9][0-9]{0,8})");

    public VersionReference {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    "a registry name is up to 100 letters, digits and . _ - and starts with a letter or digit");
        }
    }

    /** The reference that the text spells, if it spells one. */
    public static Optional<VersionReference> tryParse(String text) {
        Matcher match = REFERENCE.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        String version = match.group(2);
        return Optional.of(
                new VersionReference(match.group(1), version.equals("latest") ? null : Integer.valueOf(version)));
    }

    public static VersionReference parse(String text) {
        return tryParse(text)
                .orElseThrow(
                        () -> new InvalidInputException("'" + text + "' is not of the form name@3 or name@latest"));
    }

    @Override
    public String toString() {
        return name + "@" + (version == null ? "latest" : version);
    }
}
