package io.saddlepath.inputs.table;

/** The decimal mark of a file, which settles a number such as 1,234. */
public enum DecimalMark {
    /** No number shows it. Then 1.234 has decimals and 1,234 is refused. */
    UNKNOWN,
    POINT,
    COMMA,
    /** Both occur, so neither 1.234 nor 1,234 can be trusted. */
    MIXED;

    /** What two parts of a file show together. */
    public DecimalMark and(DecimalMark other) {
        if (this == UNKNOWN || this == other) {
            return other;
        }
        return other == UNKNOWN ? this : MIXED;
    }
}
