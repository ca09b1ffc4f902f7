package io.saddlepath.report.document;

import io.saddlepath.report.chart.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A report, in no particular format.
 *
 * @param answer sentences that give the result; the first stands alone
 * @param note the author's, or empty
 * @param sources where the result came from and how to repeat it, for the last section of a file
 * @param byline the same in one line, for a terminal
 */
public record Document(
        String title, List<String> answer, String note, List<Section> sections, List<Block> sources, String byline) {
    public Document {
        sections =
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
    }

    /** One that cites no sources. */
    public Document(String title, List<String> answer, String note, List<Section> sections) {
        this(title, answer, note, sections, List.of(), "");
    }

    /** The sections of a file: those of the result, then its sources. */
    public List<Section> withSources() {
        return Stream.concat(
                        sections.stream(),
                        Stream.of(new Section("Provenance", sources)).filter(last -> !sources.isEmpty()))
                .toList();
    }

    /** A heading and what stands under it. One with no blocks is left out. */
    public record Section(String title, List<Block> blocks) {}

    private Stream<Block> blocks() {
        return withSources().stream().flatMap(section -> section.blocks().stream());
    }

    public List<Table> tables() {
        return blocks().filter(Table.class::isInstance).map(Table.class::cast).toList();
    }

    /** The figures in order, by the names of their files: ASCII, and distinct even where case does not count. */
    public Map<String, Figure> figures() {
        Map<String, Figure> files = new LinkedHashMap<>();
        blocks().filter(Block.Gallery.class::isInstance)
                .flatMap(block -> ((Block.Gallery) block).figures().stream())
                .forEach(figure -> {
                    String words = figure.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
                    String stem =
                            words.substring(0, Math.min(60, words.length())).replaceFirst("-$", "");
                    String name = stem + ".svg";
                    for (int copy = 2; files.containsKey(name); copy++) {
                        name = stem + "-" + copy + ".svg";
                    }
                    files.put(name, figure);
                });
        return files;
    }
}
