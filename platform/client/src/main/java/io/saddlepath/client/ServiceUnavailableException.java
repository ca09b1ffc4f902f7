package io.saddlepath.client;

import org.jspecify.annotations.Nullable;

/** A service is out of reach, or does not let us in. The same request may succeed later. */
public final class ServiceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    public ServiceUnavailableException(String message) {
        this(message, null);
    }

    public ServiceUnavailableException(String message, @Nullable Throwable cause) {
        this(message, cause, false);
    }

    ServiceUnavailableException(String message, @Nullable Throwable cause, boolean refusal) {
        super(message, cause);
        this.refusal = refusal;
    }

    /** Whether the token was refused, which waiting alone does not mend. */
    public boolean isRefusal() {
        return refusal;
    }
}
