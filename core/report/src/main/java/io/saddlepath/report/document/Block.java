package io.saddlepath.report.document;

import io.saddlepath.report.chart.Figure;
import java.util.List;
import java.util.Map;

/** A part of a section. */
public sealed interface Block
        permits Block.Paragraph, Block.Items, Block.Facts, Block.Command, Block.Listing, Block.Gallery, Table {
    <R> R accept(Visitor<R> visitor);

    /** A renderer. A new kind of block adds a method here, so that a format that lacks it no longer compiles. */
    interface Visitor<R> {
        R visit(Paragraph paragraph);

        R visit(Items items);

        R visit(Facts facts);

        R visit(Command command);

        R visit(Listing listing);

        R visit(Gallery gallery);

        R visit(Table table);
    }

    /** Running text. */
    record Paragraph(String text) implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A list of sentences. */
    record Items(List<String> sentences) implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Values by name. */
    record Facts(Map<String, String> values) implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Text whose lines and blanks are kept. */
    record Listing(String text) implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A line to type into a shell. */
    record Command(String line) implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Figures that belong together.
     *
     * @param topics if a reader may pick among the figures and their variables, a short name for each figure
     * @param note what the figures leave out, or empty
     * @param asTables what a terminal shows in their place
     */
    record Gallery(
            List<Figure> figures, List<String> topics, Map<String, String> longNames, String note, List<Table> asTables)
            implements Block {
        public Gallery(List<Figure> figures, List<String> topics, Map<String, String> longNames) {
            this(figures, topics, longNames, "", List.of());
        }

        public static Gallery of(Figure figure) {
            return new Gallery(List.of(figure), List.of(), Map.of());
        }

        /** Tables for a terminal, where the figures that say the same are in other galleries. */
        public static Gallery inTables(List<Table> tables) {
            return new Gallery(List.of(), List.of(), Map.of(), "", tables);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
