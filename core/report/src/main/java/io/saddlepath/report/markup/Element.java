package io.saddlepath.report.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An HTML or SVG element. Text and attribute values are always escaped; tag and attribute names are the program's. */
public final class Element {
    private static final Set<String> VOID = Set.of("meta", "input", "br", "link");

    private final String tag;
    /** The opening tag, as far as its last attribute. */
    private final StringBuilder opening;

    private final List<Consumer<List<CharSequence>>> children = new ArrayList<>();

    private Element(String tag) {
        this.tag = tag;
        opening = new StringBuilder(64).append('<').append(tag);
    }

    public static Element of(String tag) {
        return new Element(tag);
    }

    public static Element of(String tag, String text) {
        return new Element(tag).text(text);
    }

    /** A user's name or note, which runs in the direction of its own script and does not reorder its neighbours. */
    public static Element name(String text) {
        return of("bdi", Direction.withoutOverrides(text));
    }

    /** An English sentence that may hold names in a right-to-left script. */
    public static Element prose(String tag, String text) {
        return of(tag, Direction.isolateRuns(text));
    }

    /** A command, to be copied as it is. */
    public static Element command(String line) {
        return Direction.isolateRunsIn(of("code"), line);
    }

    public static Element link(String address, String text) {
        return of("a").set("href", address).add(name(text));
    }

    /** A style sheet or script from the jar, the only content that is not escaped. */
    static Element inline(String tag, Asset asset) {
        Element element = of(tag);
        element.children.add(out -> out.add(asset.text()));
        return element;
    }

    public Element set(String name, String value) {
        escape(value, opening.append(' ').append(name).append("=\""));
        opening.append('"');
        return this;
    }

    /** A length, to a tenth of a pixel. */
    public Element set(String name, double value) {
        appendLength(value, opening.append(' ').append(name).append("=\""));
        opening.append('"');
        return this;
    }

    /** An attribute such as {@code hidden}, which is there or not. */
    public Element flag(String name, boolean present) {
        return present ? set(name, "") : this;
    }

    public Element styled(String classes) {
        return set("class", classes);
    }

    public Element text(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        escape(text, escaped);
        children.add(out -> out.add(escaped));
        return this;
    }

    public Element add(Element... elements) {
        return add(Arrays.asList(elements));
    }

    public Element add(List<Element> elements) {
        elements.forEach(element -> children.add(element::write));
        return this;
    }

    public String markup() {
        return markup("", "");
    }

    /** Between the program's own texts. Joining the pieces at the end copies a large page only once. */
    String markup(String before, String after) {
        List<CharSequence> pieces = new ArrayList<>();
        pieces.add(before);
        write(pieces);
        pieces.add(after);
        return String.join("", pieces);
    }

    private void write(List<CharSequence> out) {
        out.add(opening);
        out.add(">");
        if (!VOID.contains(tag)) {
            for (Consumer<List<CharSequence>> child : children) {
                child.accept(out);
            }
            out.add("</" + tag + ">");
        }
    }

    public static void appendLength(double value, StringBuilder out) {
        int tenths = (int) (Math.abs(value) * 10 + 0.5);
        if (value < 0 && tenths != 0) {
            out.append('-');
        }
        if (tenths < 100) {
            out.append((char) ('0' + tenths / 10));
        } else {
            out.append(tenths / 10);
        }
        if (tenths % 10 != 0) {
            out.append('.').append((char) ('0' + tenths % 10));
        }
    }

    private static void escape(String text, StringBuilder out) {
        char[] characters = text.toCharArray();
        if (isPlain(characters)) {
            out.append(text);
            return;
        }
        for (char c : characters) {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                // XML has no way to write the other control characters.
                default -> out.append((c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE ? ' ' : c);
            }
        }
    }

    private static boolean isPlain(char[] characters) {
        for (char c : characters) {
            if (c < ' ' || c == '&' || c == '<' || c == '>' || c == '"' || c >= 0xFFFE) {
                return false;
            }
        }
        return true;
    }
}
