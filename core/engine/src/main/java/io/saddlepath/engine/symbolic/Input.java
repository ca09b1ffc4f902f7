package io.saddlepath.engine.symbolic;

/** A leaf of an expression whose value is given from outside. */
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
}
