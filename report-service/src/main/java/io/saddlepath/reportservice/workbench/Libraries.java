package io.saddlepath.reportservice.workbench;

import io.saddlepath.contracts.Json;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.web.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** The browser's libraries, which come from Maven packages and are served by this service. */
final class Libraries {
    private static final String CODE_MIRROR = "/webjars/codemirror/" + version("org.webjars.npm/codemirror");
    private static final String KATEX = "/webjars/katex/" + version("org.webjars.npm/katex");

    /** A module, which a script imports. */
    static final String YAML = "/_static/yaml/" + version("org.mvnpm/yaml") + "/browser/index.js";

    private Libraries() {}

    static List<Element> editor() {
        return Stream.concat(
                        Stream.of(sheet(CODE_MIRROR + "/lib/codemirror.css")),
                        Stream.of(
                                        "lib/codemirror",
                                        "addon/mode/simple",
                                        "addon/edit/matchbrackets",
                                        "mode/yaml/yaml",
                                        "mode/octave/octave")
                                .map(file -> script(CODE_MIRROR + "/" + file + ".js")))
                .toList();
    }

    static List<Element> typesetting() {
        return List.of(sheet(KATEX + "/dist/katex.min.css"), script(KATEX + "/dist/katex.min.js"));
    }

    /** A page of the workbench, with its styles. A wide one takes the whole window. */
    static String page(String title, boolean wide, List<Element> content, List<Element> files) {
        return Layout.framed(
                title,
                Element.of("main")
                        .styled(wide ? "wide" : "")
                        .add(files)
                        .add(sheet("/assets/workbench.css"), Element.of("h1").add(Element.name(title)))
                        .add(content));
    }

    /** The element that a script fills, with what it starts from. */
    static List<Element> application(String script, Record start) {
        return List.of(
                Element.of("div")
                        .set("id", "application")
                        .set("data-start", Json.text(start))
                        .add(Element.of("p", "Loading …").styled("waiting")),
                Element.of("noscript").add(Layout.alert("This page needs JavaScript.")),
                Layout.script(script));
    }

    private static Element sheet(String address) {
        return Element.of("link").set("rel", "stylesheet").set("href", address);
    }

    private static Element script(String address) {
        return Element.of("script").flag("defer", true).set("src", address);
    }

    private static String version(String artifact) {
        Properties built = new Properties();
        try (InputStream in = Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("META-INF/maven/" + artifact + "/pom.properties")) {
            built.load(Objects.requireNonNull(in, artifact));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return built.getProperty("version");
    }
}
