package io.saddlepath.modfile;

/** How much of a file to read. */
public enum Extent {
    /** Up to the first computing command, such as {@code stoch_simul}. Of that command only the options are read. */
    FIRST_COMPUTATION,
    /** Up to and including the first {@code estimation}. Only then are the statements that prepare for it read. */
    ESTIMATION,
    /** Up to and including the first {@code perfect_foresight_solver} or {@code simul}. */
    FORESIGHT,
    WHOLE_FILE
}
