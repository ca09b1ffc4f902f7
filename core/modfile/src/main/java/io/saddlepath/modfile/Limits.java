package io.saddlepath.modfile;

/** What the reader accepts at most. Together these bound its time, memory and stack on any input. */
public final class Limits {
    /** The size of one file. */
    public static final int FILE_BYTES = 8 << 20;

    /** The text that macro expansion gives, and all included text together. */
    public static final int EXPANDED_CHARACTERS = 16 << 20;

    /** Brackets within brackets, or blocks within blocks. */
    public static final int NESTING = 100;

    public static final int INCLUDE_DEPTH = 32;

    /** Operations of the macro processor, counting one for each array element that it handles. */
    public static final int MACRO_STEPS = 20_000_000;

    /** The elements of one macro array, or the characters of one macro string. */
    public static final int MACRO_VALUE_SIZE = 1_000_000;

    /** Names, numbers and operators in all expressions, once {@code diff} and the like are written out. */
    public static final int TERMS = 1_000_000;

    /** Assignments, blocks and commands to carry out. */
    public static final int STATEMENTS = 500_000;

    /** The longest lead or lag, in periods. */
    public static final int LEAD_OR_LAG = 1_000;

    /** The elements of one option list. */
    public static final int VECTOR_LENGTH = 10_000;

    private Limits() {}

    /** The refusal of an input that passes a limit. */
    public static ModFileException exceeded(Location location, String what, int limit) {
        return new ModFileException(location, what + " (the limit is " + limit + ")");
    }
}
