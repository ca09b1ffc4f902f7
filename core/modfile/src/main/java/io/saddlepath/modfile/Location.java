package io.saddlepath.modfile;

/** A place in a file as the user wrote it, before macro expansion. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
