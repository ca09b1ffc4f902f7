package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import org.jspecify.annotations.Nullable;

/**
 * A declared variable, shock or parameter, with its labels where the file gives them.
 *
 * @param name the one in results: the symbol's, unless a study gives it a common name
 */
public record Declaration(
        Symbol symbol, @Nullable String longName, @Nullable String texName, Location location, String name) {
    public Declaration(Symbol symbol, @Nullable String longName, @Nullable String texName, Location location) {
        this(symbol, longName, texName, location, symbol.name());
    }

    public Declaration renamed(String newName) {
        return new Declaration(symbol, longName, texName, location, newName);
    }
}
