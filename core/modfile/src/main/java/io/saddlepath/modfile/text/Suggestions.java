package io.saddlepath.modfile.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one probably meant. */
public final class Suggestions {
    private static final int LONGEST_NAME = 100;

    private Suggestions() {}

    /** The closest known name, if one is close enough to be a slip. Ties go to the first in alphabetical order. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, (name.length() + 1) / 3);
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) > allowed || candidate.equals(name)) {
                continue;
            }
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < allowed || (distance == allowed && (best == null || candidate.compareTo(best) < 0))) {
                best = candidate;
                allowed = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of a message about an unknown name: the nearest name if there is one, or else the remedy. */
    public static String hint(String name, Collection<String> known, String remedy) {
        return nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("; " + remedy);
    }

    /** A sentence to add to a message about an unknown name; empty if no known name is near. */
    public static String hint(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> ". Did you mean '" + near + "'?")
                .orElse("");
    }

    /** Insertions, deletions, replacements and swaps of neighbours (Damerau 1964), each counting one. */
    public static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
