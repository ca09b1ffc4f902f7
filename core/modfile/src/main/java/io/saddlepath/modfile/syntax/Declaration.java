package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import org.jspecify.annotations.Nullable;

/** A declared variable, shock or parameter, with its labels where the file gives them. */
public record Declaration(
        Symbol symbol, @Nullable String longName, @Nullable String texName, Location location) {
    public String name() {
        return symbol.name();
    }
}
