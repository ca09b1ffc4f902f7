package io.saddlepath.report.document;

import io.saddlepath.report.text.Text;
import java.util.stream.Collectors;

/** A document for a terminal. Figures give way to their tables, and the sources to one line. */
public final class PlainText implements Block.Visitor<String> {
    private final Style style;

    private PlainText(Style style) {
        this.style = style;
    }

    public static String of(Document document, Style style) {
        PlainText text = new PlainText(style);
        StringBuilder out = new StringBuilder(text.heading(document.title()))
                .append(paragraph(String.join(" ", document.answer())))
                .append(paragraph(document.note()));
        for (Document.Section section : document.sections()) {
            String body =
                    section.blocks().stream().map(block -> block.accept(text)).collect(Collectors.joining());
            out.append(body.isEmpty() ? "" : text.heading("== " + section.title() + " ==") + "\n" + body);
        }
        return out.append(Text.printable(document.byline())).append('\n').toString();
    }

    @Override
    public String visit(Block.Paragraph paragraph) {
        return paragraph(paragraph.text());
    }

    @Override
    public String visit(Block.Items items) {
        return items.sentences().stream()
                .map(item -> "- " + Text.wrapped(item).strip().replace("\n", "\n  ") + "\n")
                .collect(Collectors.joining("", "", "\n"));
    }

    @Override
    public String visit(Block.Facts facts) {
        return visit(new Block.Items(facts.values().entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .toList()));
    }

    @Override
    public String visit(Block.Command command) {
        return "  " + Text.printable(command.line()) + "\n\n";
    }

    @Override
    public String visit(Block.Listing listing) {
        return listing.text()
                .lines()
                .map(line -> Text.printable(line.replace("\t", "    ")) + "\n")
                .collect(Collectors.joining("", "", "\n"));
    }

    @Override
    public String visit(Block.Gallery gallery) {
        return gallery.asTables().stream().map(this::visit).collect(Collectors.joining());
    }

    @Override
    public String visit(Table table) {
        return heading(table.caption())
                + new PlainTable(table, style).render()
                + (table.notes().isEmpty() ? "\n" : paragraph(table.notes()));
    }

    private String heading(String title) {
        return style.heading(Text.printable(title)) + "\n";
    }

    private static String paragraph(String words) {
        return words.isBlank() ? "" : Text.wrapped(words.strip()) + "\n";
    }
}
