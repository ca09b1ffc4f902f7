package io.saddlepath.matlab.value;

/** The class of a {@link Matrix}. All are kept as doubles. */
public enum ElementType {
    DOUBLE(0, 0),
    LOGICAL(0, 0),
    CHAR(0, 0),
    INT8(-0x1p7, 0x1p7),
    INT16(-0x1p15, 0x1p15),
    INT32(-0x1p31, 0x1p31),
    INT64(-0x1p63, 0x1p63),
    UINT8(0, 0x1p8),
    UINT16(0, 0x1p16),
    UINT32(0, 0x1p32),
    UINT64(0, 0x1p64);

    private final double least;
    private final double beyond;

    ElementType(double least, double beyond) {
        this.least = least;
        this.beyond = beyond;
    }

    public boolean isInteger() {
        return beyond > 0;
    }

    /** Integers round half away from zero, and saturate. */
    public double fit(double value) {
        return !isInteger()
                ? value
                : Double.isNaN(value) ? 0 : Math.max(least, Math.min(beyond - 1, rounded(value))) + 0.0;
    }

    public static double rounded(double value) {
        return Math.abs(value) >= 0x1p52 || Math.abs(value) < 0.5
                ? Math.rint(value)
                : Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
    }

    /** That of arithmetic on the two. */
    public ElementType times(ElementType other) {
        return isInteger() ? this : other.isInteger() ? other : DOUBLE;
    }
}
