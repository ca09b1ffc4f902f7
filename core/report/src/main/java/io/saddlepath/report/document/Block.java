package io.saddlepath.report.document;

import io.saddlepath.report.chart.Figure;
import java.util.List;
import java.util.Map;

/** A part of a section. */
public sealed interface Block permits Block.Paragraph, Block.Items, Block.Facts, Block.Command, Block.Gallery, Table {
    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** A list of sentences. */
    record Items(List<String> sentences) implements Block {}

    /** Values by name. */
    record Facts(Map<String, String> values) implements Block {}

    /** A line to type into a shell. */
    record Command(String line) implements Block {}

    /**
     * Figures that belong together.
     *
     * @param topics if a reader may pick among the figures and their variables, a short name for each figure
     */
    record Gallery(List<Figure> figures, List<String> topics, Map<String, String> longNames) implements Block {
        public static Gallery of(Figure figure) {
            return new Gallery(List.of(figure), List.of(), Map.of());
        }
    }
}
