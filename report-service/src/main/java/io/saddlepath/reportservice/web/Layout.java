package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.Problem;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Asset;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.markup.PageFrame;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The frame of every page, and the parts that several pages have. */
public final class Layout {
    public static final String HTML = "text/html; charset=UTF-8";

    static final PageFrame FRAME = new PageFrame(
            Stream.concat(
                            Html.ASSETS.stream(),
                            Stream.of(new Asset(Layout.class, "pages.css"), new Asset(Layout.class, "pages.js")))
                    .toList(),
            PageFrame.Loads.ITS_SERVERS_FILES);

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Layout() {}

    /** A page that opens with its title. */
    public static String page(String title, List<Element> content) {
        return bare(
                title,
                Stream.concat(Stream.of(Element.of("h1").add(Element.name(title))), content.stream())
                        .toList());
    }

    public static String bare(String title, List<Element> content) {
        return framed(title, Element.of("main").add(content));
    }

    public static String framed(String title, Element main) {
        Element bar = Element.of("nav")
                .styled("site")
                .set("aria-label", "Site")
                .add(
                        Element.of("b", "Saddlepath"),
                        Element.link("/start", "Start"),
                        Element.link("/", "Results"),
                        Element.link("/models", "Models and calibrations"),
                        Element.link("/new/study", "New study"),
                        Element.link("/new/estimation", "Estimate"),
                        Element.link("/sign-in/out", "Sign out").styled("last"));
        return FRAME.html(title + " – Saddlepath", List.of(bar, main));
    }

    /** A parameter of an address. */
    public static String parameter(String name, String value) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8) + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    /** A page's own script, from among the service's files. */
    public static Element script(String name) {
        return Element.of("script").set("type", "module").set("src", "/assets/" + name + ".js");
    }

    public static Element button(String address, String text) {
        return Element.of("a", text).set("href", address).styled("button");
    }

    public static String error(int status, Problem problem) {
        String title = switch (status) {
            case 404 -> "Not found";
            case 503 -> "Out of reach for now";
            case 500 -> "Something went wrong";
            default -> "That cannot be done";
        };
        String cause =
                problem.message().contains("/q/openapi") ? "there is no page at this address" : problem.describe();
        return page(
                title,
                List.of(
                        alert(cause),
                        Element.of("p", status >= 500 ? "Reload this page in a moment, or go back to " : "Go back to ")
                                .add(Element.link("/", "the list of studies"))
                                .text(".")));
    }

    /** One of our messages, as a sentence. */
    public static Element alert(String message) {
        return Element.prose("p", message.replaceFirst("^th", "Th") + (message.matches("(?s).*[.?]") ? "" : "."))
                .styled("alert")
                .set("role", "alert");
    }

    public static Element hint(String text, String command) {
        return Element.of("div").add(Element.of("p", text), Element.of("pre").add(Element.of("code", command)));
    }

    public static Response seeOther(String path) {
        // Not Response.seeOther, which would name this host instead of a proxy in front of it.
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    public static Element modelLink(String reference) {
        return Element.link("/models/" + reference, reference);
    }

    public static Element calibrationLink(@Nullable String reference) {
        return reference == null ? Element.of("span", "–") : Element.link("/calibrations/" + reference, reference);
    }

    /** A table whose cells hold links and controls. */
    public static Element table(String label, List<String> headings, Stream<List<Element>> rows) {
        Element head = Element.of("tr")
                .add(headings.stream()
                        .map(heading -> Element.of("th", heading).set("scope", "col"))
                        .toList());
        Element body = Element.of("tbody")
                .add(rows.map(row -> Element.of("tr")
                                .add(row.stream()
                                        .map(cell -> Element.of("td").add(cell))
                                        .toList()))
                        .toList());
        return Html.scrolling(
                Element.of("table").styled("listing").add(Element.of("thead").add(head), body), label);
    }

    /** Text of any length in a table's cell. */
    public static Element wrapping(@Nullable String text) {
        return Element.name(Objects.requireNonNullElse(text, "")).styled("wraps");
    }

    public static Element form(String method, String action) {
        return Element.of("form").set("method", method).set("action", action);
    }

    public static Element hidden(String name, String value) {
        return Element.of("input").set("type", "hidden").set("name", name).set("value", value);
    }

    public static Element select(String label, String name, Map<String, String> options, String chosen) {
        Element select = Element.of("select").set("name", name);
        options.forEach((value, text) ->
                select.add(Element.prose("option", text).set("value", value).flag("selected", value.equals(chosen))));
        return Element.of("label", label).add(select);
    }
}
