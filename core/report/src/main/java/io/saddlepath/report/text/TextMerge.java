package io.saddlepath.report.text;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two people's edits of one text, put together line by line.
 *
 * @param conflicts whether both changed the same lines differently. The text then has both, between markers
 */
public record TextMerge(String text, boolean conflicts) {
    private record Edit(boolean mine, int from, int to, List<String> lines) {}

    public static TextMerge of(String base, String mine, String theirs, String theirName) {
        List<String> original = lines(base);
        List<Edit> edits = Stream.concat(edits(original, mine, true), edits(original, theirs, false))
                .sorted(Comparator.comparingInt(Edit::from))
                .toList();
        List<String> merged = new ArrayList<>();
        boolean conflicts = false;
        int done = 0;
        for (int first = 0; first < edits.size(); ) {
            int from = edits.get(first).from();
            int to = edits.get(first).to();
            int last = first + 1;
            while (last < edits.size()
                    && (edits.get(last).from() < to || edits.get(last).from() == from)) {
                to = Math.max(to, edits.get(last++).to());
            }
            List<Edit> overlapping = edits.subList(first, last);
            List<String> own = applied(original, overlapping, true, from, to);
            List<String> other = applied(original, overlapping, false, from, to);
            merged.addAll(original.subList(done, from));
            if (overlapping.size() == 1 || own.equals(other)) {
                merged.addAll(overlapping.get(0).mine() ? own : other);
            } else {
                conflicts = true;
                Stream.of(List.of("<<<<<<< yours"), own, List.of("======="), other, List.of(">>>>>>> " + theirName))
                        .forEach(merged::addAll);
            }
            done = to;
            first = last;
        }
        merged.addAll(original.subList(done, original.size()));
        return new TextMerge(String.join("\n", merged), conflicts);
    }

    /** Whether a text still has such a marker. */
    public static boolean isUnresolved(String text) {
        return text.lines().anyMatch(line -> line.startsWith("<<<<<<< ") || line.startsWith(">>>>>>> "));
    }

    private static Stream<Edit> edits(List<String> original, String changed, boolean mine) {
        return DiffUtils.diff(original, lines(changed)).getDeltas().stream()
                .map(delta -> new Edit(
                        mine,
                        delta.getSource().getPosition(),
                        delta.getSource().getPosition() + delta.getSource().size(),
                        delta.getTarget().getLines()));
    }

    private static List<String> applied(List<String> original, List<Edit> edits, boolean mine, int from, int to) {
        List<String> lines = new ArrayList<>();
        int done = from;
        for (Edit edit : edits) {
            if (edit.mine() == mine) {
                lines.addAll(original.subList(done, edit.from()));
                lines.addAll(edit.lines());
                done = edit.to();
            }
        }
        lines.addAll(original.subList(done, to));
        return lines;
    }

    private static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }
}
