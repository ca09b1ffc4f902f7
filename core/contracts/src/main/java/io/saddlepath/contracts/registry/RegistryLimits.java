package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the registry accepts. */
public final class RegistryLimits {
    /** The most bytes in a request's body, and so in a payload. */
    public static final int MAX_BODY_BYTES = 64 << 20;

    public static final int MAX_AUTHOR_LENGTH = 200;

    /** The most characters in a note, or in a value's source. */
    public static final int MAX_NOTE_LENGTH = 10_000;

    public static final int MAX_PAGE_SIZE = 1000;

    private RegistryLimits() {}

    /** Refuses text that is too long, or that would not come back from the database as it went in. */
    static void text(String field, @Nullable String text, int maxLength) {
        if (text == null) {
            return;
        }
        if (text.length() > maxLength) {
            throw new InvalidInputException(field, "is longer than " + maxLength + " characters");
        }
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw new InvalidInputException(field, "holds a NUL character or half a surrogate pair, so it is not text");
        }
    }
}
