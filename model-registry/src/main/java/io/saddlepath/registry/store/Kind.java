package io.saddlepath.registry.store;

import java.util.Locale;

/** What a version is of. Each kind has names of its own. */
public enum Kind {
    MODEL,
    CALIBRATION,
    DATASET;

    /** The spelling in the database, in metrics and in messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
