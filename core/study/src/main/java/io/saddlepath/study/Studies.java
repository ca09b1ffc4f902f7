package io.saddlepath.study;

import io.saddlepath.contracts.study.Comparison;
import java.nio.file.Path;
import java.util.Map;

/** Runs study files in this process. */
public final class Studies {
    private Studies() {}

    /**
     * The ranked comparison. A scenario with no solution fails its own cells, and the rest stand.
     *
     * @throws InvalidInputException if the study, its model or its calibration is wrong or unsupported
     */
    public static Comparison compare(Path studyFile) {
        return LocalStudy.read(studyFile, Map.of(), null).compare();
    }
}
