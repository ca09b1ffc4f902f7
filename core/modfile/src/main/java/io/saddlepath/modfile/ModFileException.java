package io.saddlepath.modfile;

/** A model file that is wrong, or that asks for something unsupported. */
public final class ModFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location location;
    private final String reason;

    public ModFileException(Location location, String reason) {
        super(location + ": " + reason);
        this.location = location;
        this.reason = reason;
    }

    public Location location() {
        return location;
    }

    /** The cause, without the location. */
    public String reason() {
        return reason;
    }
}
