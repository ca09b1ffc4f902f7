package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.syntax.Symbol;

/** Numbers the helper symbols of a file. */
public final class Helpers {
    private int count;

    public Symbol create(String name) {
        return new Symbol(Symbol.Kind.HELPER, count++, name);
    }

    public int count() {
        return count;
    }
}
