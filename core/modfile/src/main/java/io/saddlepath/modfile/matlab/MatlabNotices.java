package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.syntax.Declaration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user should know about the MATLAB in a file: what was passed over, and where Dynare may surprise. */
final class MatlabNotices {
    private final Map<String, BitSet> linesPassedOver = new HashMap<>();
    private final Map<String, Location> variablesSet = new HashMap<>();
    private @Nullable Location firstPassedOver;
    private @Nullable Location strayTerm;

    void passOver(Location location) {
        linesPassedOver.computeIfAbsent(location.file(), file -> new BitSet()).set(location.line());
        firstPassedOver = firstPassedOver == null ? location : firstPassedOver;
    }

    /** A statement such as {@code - x;}. */
    void strayTerm(Location location) {
        strayTerm = strayTerm == null ? location : strayTerm;
    }

    void variableSet(String name, Location location) {
        variablesSet.put(name, location);
    }

    void parameterSet(String name) {
        variablesSet.remove(name);
    }

    List<Notice> notices(List<Declaration> parameters) {
        List<Notice> notices = new ArrayList<>();
        for (Declaration parameter : parameters) {
            Location location = variablesSet.get(parameter.name());
            if (location != null) {
                notices.add(new Notice(
                        location,
                        "as in Dynare, this sets a MATLAB variable and not the parameter '" + parameter.name()
                                + "'; to set the parameter, assign it at the start of a line after its declaration"));
            }
        }
        if (strayTerm != null) {
            notices.add(new Notice(
                    strayTerm, "as in Dynare, this term is a statement of its own and adds nothing to the one before"));
        }
        if (firstPassedOver != null) {
            int others = linesPassedOver.values().stream()
                            .mapToInt(BitSet::cardinality)
                            .sum()
                    - 1;
            notices.add(new Notice(
                    firstPassedOver,
                    "passed over this line" + (others == 0 ? "" : " and " + others + " more")
                            + " (plots, printing and other code that no result here depends on)"));
        }
        return notices;
    }
}
