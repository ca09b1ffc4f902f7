package io.saddlepath.messaging;

import java.util.Objects;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Puts a study's id on the log lines written while working for it. */
public final class StudyLog {
    private static final String KEY = "studyId";

    private StudyLog() {}

    public static void within(@Nullable String studyId, Runnable work) {
        Object outer = MDC.put(KEY, Objects.requireNonNullElse(studyId, ""));
        try {
            work.run();
        } finally {
            MDC.put(KEY, Objects.requireNonNullElse(outer, ""));
        }
    }
}
