package io.saddlepath.modfile;

/** Something that the user should know, though it does not stop the work. */
public record Notice(Location location, String text) {
    @Override
    public String toString() {
        return location + ": " + text;
    }
}
