package io.saddlepath.report.document;

import io.saddlepath.report.markup.Asset;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.markup.PageFrame;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/**
 * A report that reloads itself when it is rewritten. A page opened from disk may not fetch a file, but it may load a
 * script, so it keeps loading one beside it that gives the latest revision.
 */
public final class WatchedPage {
    /** Hidden, since a model file may write other files to the report's folder, and the page runs this one. */
    public static final String STATE_FILE = ".saddlepath-watch.js";

    private static final List<Asset> ASSETS = Stream.concat(
                    Html.ASSETS.stream(),
                    Stream.of(new Asset(Html.class, "watch.css"), new Asset(Html.class, "watch.js")))
            .toList();

    private WatchedPage() {}

    public static byte[] html(Document document, long revision) {
        Element banner = Element.of("p")
                .set("id", "watch")
                .set("role", "status")
                .set("data-state", STATE_FILE)
                .set("data-revision", Long.toString(revision));
        return new PageFrame(ASSETS, PageFrame.Loads.SCRIPTS_BESIDE_IT)
                .html(document.title(), List.of(Element.of("main").add(banner, Html.article(document, List.of()))))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Outdated means that the files have changed since that revision, and gave no new report. */
    public static byte[] state(long revision, boolean outdated) {
        return ("saddlepathWatched(" + revision + ", " + outdated + ");\n").getBytes(StandardCharsets.UTF_8);
    }
}
