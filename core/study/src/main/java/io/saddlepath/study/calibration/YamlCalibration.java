package io.saddlepath.study.calibration;

import io.saddlepath.study.file.YamlNode;
import io.saddlepath.study.table.Cell;
import io.saddlepath.study.table.Place;
import io.saddlepath.study.table.Texts;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a calibration from YAML or JSON: names with values, the same under a key such as "values", or a list. */
final class YamlCalibration {
    private static final Set<String> SECTIONS = Set.of("values", "parameters", "calibration");
    /** What the registry says about a version, which may stand beside the section of values. */
    private static final Set<String> ABOUT =
            Set.of("name", "version", "hash", "author", "createdAt", "model", "parent");

    private static final Set<String> REMARKS = Set.of("description", "note", "notes", "comment", "remarks");

    private final Place place;
    private final Findings findings;

    private YamlCalibration(Place place, Findings findings) {
        this.place = place;
        this.findings = findings;
    }

    static void read(Place place, String text, Findings findings) {
        new YamlCalibration(place, findings).readRoot(YamlNode.parse(place.file(), text));
    }

    private void readRoot(YamlNode root) {
        if (root.isList()) {
            readValues(root, Map.of());
            return;
        }
        if (!root.isMap()) {
            throw root.error("expected lines such as 'bet: 0.96', with a space after the colon");
        }
        Map<String, YamlNode> entries = root.entries();
        Optional<String> section = entries.entrySet().stream()
                .filter(entry -> SECTIONS.contains(entry.getKey()) && isSection(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
        YamlNode sourceMap = entries.get("sources");
        Map<String, YamlNode> sources = section.isEmpty() || sourceMap == null ? Map.of() : sourceMap.entries();
        entries.forEach((key, node) -> {
            if (key.equals("note") && isProse(node)) {
                findings.note(text(node));
            } else if (section.isEmpty()) {
                readParameter(key, node, null);
            } else if (key.equals(section.get())) {
                readValues(node, sources);
            } else if (!key.equals("sources") && !ABOUT.contains(key)) {
                throw node.error(Texts.quote(key) + " is outside " + Texts.quote(section.get())
                        + "; move it there if it is a parameter, or remove it");
            }
        });
        sources.forEach((name, source) -> {
            if (!findings.has(name)) {
                throw source.error(Texts.quote(name) + " has a source but no value");
            }
        });
    }

    /** A model may have a parameter named "values" or "note". */
    private static boolean isSection(YamlNode node) {
        return node.isList() || (node.isMap() && !node.entries().containsKey("value"));
    }

    private static boolean isProse(YamlNode node) {
        return !node.isMap() && (node.isQuoted() || !Cell.typed(text(node)).isNumeric());
    }

    private void readValues(YamlNode values, Map<String, YamlNode> sources) {
        if (!values.isList()) {
            values.entries().forEach((name, node) -> readParameter(name, node, sources.get(name)));
            return;
        }
        for (YamlNode item : values.items()) {
            Map<Heading, YamlNode> fields = fields(item, Set.of(Heading.NAME, Heading.VALUE, Heading.SOURCE));
            String name = text(fields.get(Heading.NAME));
            if (name.isEmpty()) {
                throw item.error("this item has no name; write it as {name: bet, value: 0.96}");
            }
            add(name, item, fields, sources.get(name));
        }
    }

    private void readParameter(String name, YamlNode node, @Nullable YamlNode listedSource) {
        Map<Heading, YamlNode> fields =
                node.isMap() ? fields(node, Set.of(Heading.VALUE, Heading.SOURCE)) : Map.of(Heading.VALUE, node);
        add(name, node, fields, listedSource);
    }

    private void add(String name, YamlNode at, Map<Heading, YamlNode> fields, @Nullable YamlNode listedSource) {
        YamlNode value = fields.get(Heading.VALUE);
        if (value != null && (value.isList() || value.isMap())) {
            throw value.error(Texts.quote(name) + " takes one number");
        }
        if (listedSource != null && fields.containsKey(Heading.SOURCE)) {
            throw listedSource.error("the source of " + Texts.quote(name) + " is given twice");
        }
        String source = text(listedSource == null ? fields.get(Heading.SOURCE) : listedSource);
        findings.add(place, at.line(), name, Cell.typed(text(value)), source);
    }

    /** The keys of one parameter, which are the words that may head a table's columns. */
    private static Map<Heading, YamlNode> fields(YamlNode parameter, Set<Heading> allowed) {
        Map<Heading, YamlNode> fields = new EnumMap<>(Heading.class);
        parameter.entries().forEach((key, node) -> {
            Cell word = Cell.typed(key);
            Heading heading =
                    Heading.words(word).size() == 1 && !Heading.saysPercent(word) ? Heading.of(word) : Heading.UNKNOWN;
            if (allowed.contains(heading)) {
                if (fields.put(heading, node) != null) {
                    throw node.error(Texts.quote(key) + " gives the same thing twice");
                }
            } else if (!REMARKS.contains(key)) {
                throw node.error(Texts.quote(key) + " is not a key of a parameter, which has a value, a source and"
                        + " a description" + (node.isEmpty() ? "; inside braces, text with a comma needs quotes" : ""));
            }
        });
        return fields;
    }

    private static String text(@Nullable YamlNode node) {
        return node == null || node.isEmpty() ? "" : node.text();
    }
}
