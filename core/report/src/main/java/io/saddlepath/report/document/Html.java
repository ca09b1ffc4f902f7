package io.saddlepath.report.document;

import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.markup.Asset;
import io.saddlepath.report.markup.Direction;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.markup.PageFrame;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A document as HTML: a file of its own, or the middle of a web page. */
public final class Html implements Block.Visitor<Element> {
    /** The style sheet and script that an article needs. */
    public static final List<Asset> ASSETS =
            List.of(new Asset(Html.class, "report.css"), new Asset(Html.class, "report.js"));

    private final Iterator<String> figureFiles;
    private int tables;
    private int figures;

    private Html(Document document) {
        figureFiles = document.figures().keySet().iterator();
    }

    /** A figure outside any report. */
    public static Element figureAlone(Figure figure) {
        Document alone =
                new Document("", List.of(), "", List.of(new Document.Section("", List.of(Block.Gallery.of(figure)))));
        return new Html(alone).figure(figure, "");
    }

    public static byte[] file(Document document) {
        return new PageFrame(ASSETS)
                .html(document.title(), List.of(Element.of("main").add(article(document, List.of()))))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The whole report, with the given elements between its answer and its first section. */
    public static Element article(Document document, List<Element> afterAnswer) {
        Element header = Element.of("header").add(Element.of("h1").add(Element.name(document.title())));
        document.answer().stream()
                .findFirst()
                .ifPresent(first -> header.add(Element.prose("p", first).styled("answer")));
        if (document.answer().size() > 1) {
            header.add(Element.prose(
                            "p",
                            String.join(
                                    " ",
                                    document.answer()
                                            .subList(1, document.answer().size())))
                    .styled("caveats"));
        }
        if (!document.note().isEmpty()) {
            header.add(Element.of("p").styled("note").add(Element.name(document.note())));
        }
        Element contents = Element.of("nav").styled("contents").set("aria-label", "Contents");
        Element article = Element.of("article").add(header.add(afterAnswer).add(contents));
        Html html = new Html(document);
        for (int i = 0; i < document.withSources().size(); i++) {
            Document.Section section = document.withSources().get(i);
            String id = "section-" + (i + 1);
            contents.add(Element.link("#" + id, section.title()));
            Element element = Element.of("section").set("id", id).add(Element.prose("h2", section.title()));
            section.blocks().forEach(block -> element.add(block.accept(html)));
            article.add(element);
        }
        return article;
    }

    @Override
    public Element visit(Table table) {
        return table(table.shortened(), "Table " + ++tables + ". ");
    }

    @Override
    public Element visit(Block.Items items) {
        return Element.of("ul")
                .add(items.sentences().stream()
                        .map(item -> Element.prose("li", item))
                        .toList());
    }

    @Override
    public Element visit(Block.Facts facts) {
        return facts(facts.values());
    }

    @Override
    public Element visit(Block.Listing listing) {
        return Element.of("pre", listing.text());
    }

    @Override
    public Element visit(Block.Command command) {
        return Element.of("pre").add(Element.command(command.line()));
    }

    @Override
    public Element visit(Block.Paragraph paragraph) {
        return Element.prose("p", paragraph.text());
    }

    public static Element facts(Map<String, String> values) {
        Element list = Element.of("dl");
        values.forEach((name, value) ->
                list.add(Element.of("dt", name), Element.of("dd").add(Element.name(value))));
        return list;
    }

    /** A table whose caption starts with the given number, which may be empty. */
    public static Element table(Table table, String number) {
        Element head = Element.of("thead");
        List<Table.Span> spans = Table.spans(table.columns());
        if (!spans.isEmpty()) {
            head.add(Element.of("tr")
                    .styled("groups")
                    .add(spans.stream()
                            .map(span -> (span.title().isEmpty()
                                            ? Element.of("td")
                                            : Element.of("th").add(Element.prose("span", span.title())))
                                    .set("colspan", span.count()))
                            .toList()));
        }
        head.add(Element.of("tr")
                .add(table.columns().stream()
                        .map(column -> cell("th", column.heading(), column).set("scope", "col"))
                        .toList()));
        Element body = Element.of("tbody");
        for (List<Entry> row : table.rows()) {
            Element line = Element.of("tr");
            for (int j = 0; j < row.size(); j++) {
                line.add(cell("td", row.get(j), table.columns().get(j)));
            }
            body.add(line);
        }
        return Element.of("figure")
                .styled("table")
                .add(
                        caption(number, table.caption()),
                        scrolling(Element.of("table").add(head, body), table.caption()))
                .add(note(table.notes()));
    }

    /** Lets a wide table scroll sideways, also from the keyboard. */
    public static Element scrolling(Element table, String label) {
        return Element.of("div")
                .styled("scroll")
                .set("tabindex", "0")
                .set("role", "group")
                .set("aria-label", label)
                .add(table);
    }

    private static Element cell(String tag, Entry entry, Table.Column column) {
        Element cell = Element.of(tag);
        String classes =
                (column.numeric() ? "n " : entry.text().length() > 40 ? "long " : "") + (entry.bold() ? "best" : "");
        if (!classes.isEmpty()) {
            cell.styled(classes.strip());
        }
        if (entry.pen() != null) {
            cell.add(new Key.Stroke(entry.text(), entry.pen()).icon());
        }
        return switch (entry.kind()) {
            case NUMBER -> cell.text(entry.text().replace('-', '−'));
            case NAME -> cell.add(Element.name(entry.text()));
            case WORDS -> cell.text(Direction.isolateRuns(entry.text()));
        };
    }

    private static Element caption(String number, String text) {
        return Element.of("figcaption").add(Element.of("b", number), Element.prose("span", text));
    }

    private static List<Element> note(String text) {
        return text.isEmpty() ? List.of() : List.of(Element.prose("p", text).styled("footnote"));
    }

    @Override
    public Element visit(Block.Gallery gallery) {
        Element element = Element.of("div").styled("gallery");
        if (!gallery.topics().isEmpty() && !gallery.figures().isEmpty()) {
            element.add(picker(gallery));
        }
        gallery.figures().forEach(figure -> element.add(figure(figure, "Figure " + ++figures + ". ")));
        return element.add(note(gallery.note()));
    }

    /** Hidden until the script, which makes it work, shows it. */
    private static Element picker(Block.Gallery gallery) {
        Element topics = Element.of("fieldset").add(Element.of("legend", "Shocks"));
        for (int i = 0; i < gallery.topics().size(); i++) {
            topics.add(choice("data-figure", String.valueOf(i), true)
                    .add(Element.prose("span", gallery.topics().get(i))));
        }
        Map<String, Boolean> shown = new LinkedHashMap<>();
        gallery.figures()
                .forEach(
                        figure -> figure.panels().forEach(panel -> shown.putIfAbsent(panel.variable(), panel.shown())));
        Element choices = Element.of("div").styled("choices");
        shown.forEach((variable, checked) -> choices.add(choice("data-variable", variable, checked)
                .add(
                        Element.of("code", variable),
                        Element.name(gallery.longNames().getOrDefault(variable, "")))));
        Element variables = Element.of("fieldset")
                .add(
                        Element.of("legend", "Variables"),
                        Element.of("input")
                                .set("type", "search")
                                .set("placeholder", "Find a variable")
                                .set("aria-label", "Find a variable"),
                        choices);
        return Element.of("details")
                .styled("picker scripted")
                .flag("hidden", true)
                .add(
                        Element.of("summary", "Pick shocks and variables (" + shown.size() + " available)"),
                        topics,
                        variables);
    }

    private static Element choice(String attribute, String value, boolean checked) {
        return Element.of("label")
                .add(Element.of("input")
                        .set("type", "checkbox")
                        .set("autocomplete", "off")
                        .set(attribute, value)
                        .flag("checked", checked));
    }

    private Element figure(Figure figure, String number) {
        Element save = Element.of("button", "Save SVG")
                .set("type", "button")
                .styled("save scripted")
                .flag("hidden", true);
        Element legend = Element.of("ul").styled("legend");
        figure.legend().forEach(key -> legend.add(Element.of("li").add(key.icon(), Element.name(key.name()))));
        Element panels = Element.of("div").styled("panels by-" + figure.columns());
        figure.panels()
                .forEach(panel -> panels.add(Element.of("div")
                        .set("data-variable", panel.variable())
                        .flag("hidden", !panel.shown())
                        .add(panel.chart().draw(figure.panelWidth()))));
        return Element.of("figure")
                .styled("chart")
                .set("data-file", figureFiles.next())
                .set("data-columns", figure.columns())
                .add(caption(number, figure.caption()).add(save), legend, panels)
                .add(Element.of("template").add(figure.drawLegend()))
                .add(note(figure.note()));
    }
}
