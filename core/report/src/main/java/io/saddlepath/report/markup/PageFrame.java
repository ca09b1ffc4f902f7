package io.saddlepath.report.markup;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What surrounds a page's content: its own styles and scripts, and a policy that lets no others run. */
public record PageFrame(List<Asset> assets, Loads loads) {
    /** What the page may load beyond its own text. */
    public enum Loads {
        NOTHING("", ""),
        SCRIPTS_BESIDE_IT("", " 'strict-dynamic'"),
        ITS_SERVERS_FILES(" 'self'", " 'self'; font-src 'self'");

        private final String styles;
        private final String scripts;

        Loads(String styles, String scripts) {
            this.styles = styles;
            this.scripts = scripts;
        }
    }

    public PageFrame(List<Asset> assets) {
        this(assets, Loads.NOTHING);
    }

    public String policy() {
        return "default-src 'none'; style-src " + sources(false) + loads.styles + "; script-src " + sources(true)
                + loads.scripts + "; img-src data:; connect-src 'self'; form-action 'self'; base-uri 'none'";
    }

    private String sources(boolean scripts) {
        return ofKind(scripts).map(Asset::source).collect(Collectors.joining(" "));
    }

    private Stream<Asset> ofKind(boolean scripts) {
        return assets.stream().filter(asset -> asset.isScript() == scripts);
    }

    public String html(String title, List<Element> content) {
        Element head = Element.of("head")
                .add(
                        Element.of("meta").set("charset", "utf-8"),
                        Element.of("meta")
                                .set("http-equiv", "Content-Security-Policy")
                                .set("content", policy()),
                        Element.of("meta")
                                .set("name", "viewport")
                                .set("content", "width=device-width, initial-scale=1"),
                        Element.of("link").set("rel", "icon").set("href", "data:,"),
                        Element.of("title", title));
        ofKind(false).forEach(sheet -> head.add(Element.inline("style", sheet)));
        Element body = Element.of("body").add(content);
        ofKind(true).forEach(script -> body.add(Element.inline("script", script)));
        return Element.of("html").set("lang", "en").add(head, body).markup("<!DOCTYPE html>\n", "\n");
    }
}
