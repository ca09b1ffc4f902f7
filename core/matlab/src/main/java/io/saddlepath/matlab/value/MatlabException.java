package io.saddlepath.matlab.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Why MATLAB code stopped, with the calls that led there. */
public final class MatlabException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Who is at fault. */
    public enum Kind {
        /** The code, as MATLAB would say too. Only this kind can be caught by {@code try}. */
        ERROR,
        /** The code needs something that is not offered here. What does not depend on it can go on. */
        UNAVAILABLE,
        /** The code passed a limit, or asked for something that it may not have. */
        REFUSED
    }

    private final Kind kind;
    private final String identifier;
    /** From the innermost call outwards. */
    private final transient List<Place> chain = new ArrayList<>();

    public MatlabException(Kind kind, String identifier, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.identifier = identifier;
    }

    public static MatlabException error(String message) {
        return new MatlabException(Kind.ERROR, "", message);
    }

    public static MatlabException unavailable(String message) {
        return new MatlabException(Kind.UNAVAILABLE, "", message);
    }

    public static MatlabException refused(String message) {
        return new MatlabException(Kind.REFUSED, "", message);
    }

    public Kind kind() {
        return kind;
    }

    public String identifier() {
        return identifier;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public List<Place> chain() {
        return chain;
    }

    /** The same cause, to be thrown from somewhere else. */
    public MatlabException again() {
        return as(kind);
    }

    public MatlabException as(Kind other) {
        MatlabException copy = new MatlabException(other, identifier, reason());
        copy.chain.addAll(chain);
        return copy;
    }

    /** The reason, and the calls if it arose elsewhere than at the outermost place. */
    public String describe() {
        List<Place> inner = chain.stream().distinct().toList();
        return reason()
                + (inner.size() < 2
                        ? ""
                        : inner.stream()
                                .limit(8)
                                .map(Place::toString)
                                .collect(Collectors.joining(", from ", " (at ", ")")));
    }
}
