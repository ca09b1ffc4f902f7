package io.saddlepath.modfile.syntax;

/** A resolved name. The index counts from 0 among the symbols of its kind, in order of declaration. */
public record Symbol(Kind kind, int index, String name) {
    /** What a name stands for. */
    public enum Kind {
        ENDOGENOUS,
        /** A {@code varexo} or {@code varexo_det}. */
        EXOGENOUS,
        PARAMETER,
        /** A {@code trend_var} or {@code log_trend_var}. */
        TREND,
        /** A {@code #} definition in the model block. */
        LOCAL,
        /** An undeclared number: a MATLAB scalar, or a temporary of {@code steady_state_model}. */
        HELPER
    }
}
