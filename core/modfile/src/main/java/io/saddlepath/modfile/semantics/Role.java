package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.syntax.Symbol;

/** What a name is declared as. */
public enum Role {
    ENDOGENOUS(Symbol.Kind.ENDOGENOUS, "an endogenous variable"),
    EXOGENOUS(Symbol.Kind.EXOGENOUS, "a shock"),
    DETERMINISTIC(Symbol.Kind.EXOGENOUS, "a deterministic shock"),
    PARAMETER(Symbol.Kind.PARAMETER, "a parameter"),
    TREND(Symbol.Kind.TREND, "a trend variable");

    private final Symbol.Kind kind;
    private final String description;

    Role(Symbol.Kind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    public Symbol.Kind kind() {
        return kind;
    }

    /** For messages, with its article. */
    public String description() {
        return description;
    }
}
