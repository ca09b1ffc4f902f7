package io.saddlepath.report.text;

import io.saddlepath.contracts.Provenance;

/** Headings, paragraphs and tables, one below another. */
final class Page {
    private final Style style;
    private final StringBuilder text = new StringBuilder();

    Page(Style style) {
        this.style = style;
    }

    void heading(String title) {
        text.append(style.heading(Text.printable(title))).append('\n');
    }

    void paragraph(String words) {
        text.append(Text.wrapped(words.strip())).append('\n');
    }

    void section(String title, TextTable table) {
        heading(title);
        text.append(table.render(style)).append('\n');
    }

    String finish(Provenance source) {
        return text
                + Text.printable(
                        "Model " + source.model() + " (" + source.modelHash().substring(0, 12) + ")"
                                + (source.calibration() == null ? "" : ", calibration " + source.calibration())
                                + (source.seed() == null ? "" : ", seed " + source.seed())
                                + ", Saddlepath " + source.engineVersion() + "\n");
    }
}
