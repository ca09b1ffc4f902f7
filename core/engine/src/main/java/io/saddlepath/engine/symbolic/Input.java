package io.saddlepath.engine.symbolic;

import org.jspecify.annotations.Nullable;

/** A leaf of an expression whose value is given from outside. */
@SuppressWarnings("EnumOrdinal") // Only for keys in memory.
public record Input(Kind kind, int index, int lead) {
    /** What the index counts. */
    public enum Kind {
        PARAMETER,
        ENDOGENOUS,
        EXOGENOUS,
        TREND,
        /** An endogenous variable under {@code STEADY_STATE()}: an unknown of the static model, a constant of the dynamic. */
        STEADY_ENDOGENOUS,
        STEADY_EXOGENOUS
    }

    /** Whether this changes over time. */
    public boolean moves() {
        return kind == Kind.ENDOGENOUS || kind == Kind.EXOGENOUS;
    }

    /** Whether this is an unknown of the static model. */
    public boolean isUnknown() {
        return kind == Kind.ENDOGENOUS || kind == Kind.STEADY_ENDOGENOUS;
    }

    /** All three parts in one number. */
    public long key() {
        return (long) kind.ordinal() << 60 | (long) index << 32 | Integer.toUnsignedLong(lead);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input input && key() == input.key();
    }

    @Override
    public int hashCode() {
        return 961 * index + 31 * lead + kind.ordinal();
    }
}
