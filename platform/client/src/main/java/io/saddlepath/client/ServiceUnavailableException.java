package io.saddlepath.client;

import org.jspecify.annotations.Nullable;

/** A service is out of reach, at fault, or does not let us in. The same request may succeed later. */
public final class ServiceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ServiceUnavailableException(String message) {
        super(message);
    }

    public ServiceUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
