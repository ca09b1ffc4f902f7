package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.syntax.Declaration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user should know about the MATLAB in a file: what was passed over, and where Dynare may surprise. */
public final class MatlabNotices {
    private static final int MOST_CAUSES = 10;

    private final Map<String, BitSet> linesPassedOver = new HashMap<>();
    private final Map<String, Location> variablesSet = new HashMap<>();
    private final Map<String, Notice> causes = new LinkedHashMap<>();
    private final List<Notice> remarks = new ArrayList<>();
    private @Nullable Location firstPassedOver;
    private @Nullable Location strayTerm;

    public void passOver(Location location) {
        linesPassedOver.computeIfAbsent(location.file(), file -> new BitSet()).set(location.line());
        firstPassedOver = firstPassedOver == null ? location : firstPassedOver;
    }

    /** A MATLAB statement that could not be run. The first few causes are named. */
    public void skipped(String cause, Location location) {
        if (causes.size() < MOST_CAUSES) {
            causes.putIfAbsent(cause, new Notice(location, cause + "; what depends on it is left out"));
        }
    }

    public void remark(Notice notice) {
        remarks.add(notice);
    }

    /** A statement such as {@code - x;}. */
    public void strayTerm(Location location) {
        strayTerm = strayTerm == null ? location : strayTerm;
    }

    public void variableSet(String name, Location location) {
        variablesSet.put(name, location);
    }

    public void parameterSet(String name) {
        variablesSet.remove(name);
    }

    public List<Notice> notices(List<Declaration> parameters) {
        List<Notice> notices = new ArrayList<>(causes.values());
        for (Declaration parameter : parameters) {
            Location location = variablesSet.get(parameter.name());
            if (location != null) {
                notices.add(new Notice(
                        location,
                        "as in Dynare, this sets a MATLAB variable and not the parameter '" + parameter.name()
                                + "'; to set the parameter, assign it at the start of a line after its declaration"));
            }
        }
        notices.addAll(aboutText());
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

    /** What holds however the file runs. */
    public List<Notice> aboutText() {
        List<Notice> notices = new ArrayList<>(remarks);
        if (strayTerm != null) {
            notices.add(new Notice(
                    strayTerm, "as in Dynare, this term is a statement of its own and adds nothing to the one before"));
        }
        return notices;
    }
}
