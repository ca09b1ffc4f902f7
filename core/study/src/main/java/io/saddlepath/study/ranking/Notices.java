package io.saddlepath.study.ranking;

import io.saddlepath.engine.diagnosis.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Words the notices of several scenarios. */
public final class Notices {
    private Notices() {}

    /** Each notice once, with its scenarios named unless it holds for all that were solved. */
    public static List<String> byScenario(Map<String, Set<String>> scenariosOf, Set<String> solved) {
        return scenariosOf.entrySet().stream()
                .map(notice -> (notice.getValue().equals(solved)
                                ? ""
                                : "in " + Phrases.list(List.copyOf(notice.getValue())) + ": ")
                        + notice.getKey())
                .toList();
    }
}
