package io.saddlepath.inputs.calibration;

import io.saddlepath.inputs.file.YamlNode;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputText;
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

    private final FileOrSheet place;
    private final CalibrationBuilder builder;

    private YamlCalibration(FileOrSheet place, CalibrationBuilder builder) {
        this.place = place;
        this.builder = builder;
    }

    static void read(FileOrSheet place, String text, CalibrationBuilder builder) {
        new YamlCalibration(place, builder).readRoot(YamlNode.parse(place.file(), text));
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
                builder.note(text(node));
            } else if (section.isEmpty()) {
                readParameter(key, node, null);
            } else if (key.equals(section.get())) {
                readValues(node, sources);
            } else if (!key.equals("sources") && !ABOUT.contains(key)) {
                throw node.error(InputText.quote(key) + " is outside " + InputText.quote(section.get())
                        + "; move it there if it is a parameter, or remove it");
            }
        });
        sources.forEach((name, source) -> {
            if (!builder.has(name)) {
                throw source.error(InputText.quote(name) + " has a source but no value");
            }
        });
    }

    /** A model may have a parameter named "values" or "note". */
    private static boolean isSection(YamlNode node) {
        return node.isList() || (node.isMap() && !node.entries().containsKey("value"));
    }

    private static boolean isProse(YamlNode node) {
        return !node.isMap() && (node.isQuoted() || !InputCell.typed(text(node)).isNumeric());
    }

    private void readValues(YamlNode values, Map<String, YamlNode> sources) {
        if (!values.isList()) {
            values.entries().forEach((name, node) -> readParameter(name, node, sources.get(name)));
            return;
        }
        for (YamlNode item : values.items()) {
            Map<CalibrationHeading, YamlNode> fields =
                    fields(item, Set.of(CalibrationHeading.NAME, CalibrationHeading.VALUE, CalibrationHeading.SOURCE));
            String name = text(fields.get(CalibrationHeading.NAME));
            if (name.isEmpty()) {
                throw item.error("this item has no name; write it as {name: bet, value: 0.96}");
            }
            add(name, item, fields, sources.get(name));
        }
    }

    private void readParameter(String name, YamlNode node, @Nullable YamlNode listedSource) {
        Map<CalibrationHeading, YamlNode> fields = node.isMap()
                ? fields(node, Set.of(CalibrationHeading.VALUE, CalibrationHeading.SOURCE))
                : Map.of(CalibrationHeading.VALUE, node);
        add(name, node, fields, listedSource);
    }

    private void add(
            String name, YamlNode at, Map<CalibrationHeading, YamlNode> fields, @Nullable YamlNode listedSource) {
        YamlNode value = fields.get(CalibrationHeading.VALUE);
        if (value != null && (value.isList() || value.isMap())) {
            throw value.error(InputText.quote(name) + " takes one number");
        }
        if (listedSource != null && fields.containsKey(CalibrationHeading.SOURCE)) {
            throw listedSource.error("the source of " + InputText.quote(name) + " is given twice");
        }
        String source = text(listedSource == null ? fields.get(CalibrationHeading.SOURCE) : listedSource);
        builder.add(place, at.line(), name, InputCell.typed(text(value)), source);
    }

    /** The keys of one parameter, which are the words that may head a table's columns. */
    private static Map<CalibrationHeading, YamlNode> fields(YamlNode parameter, Set<CalibrationHeading> allowed) {
        Map<CalibrationHeading, YamlNode> fields = new EnumMap<>(CalibrationHeading.class);
        parameter.entries().forEach((key, node) -> {
            InputCell word = InputCell.typed(key);
            CalibrationHeading heading =
                    CalibrationHeading.words(word).size() == 1 && !CalibrationHeading.saysPercent(word)
                            ? CalibrationHeading.of(word)
                            : CalibrationHeading.UNKNOWN;
            if (allowed.contains(heading)) {
                if (fields.put(heading, node) != null) {
                    throw node.error(InputText.quote(key) + " gives the same thing twice");
                }
            } else if (!REMARKS.contains(key)) {
                throw node.error(InputText.quote(key) + " is not a key of a parameter, which has a value, a source and"
                        + " a description" + (node.isEmpty() ? "; inside braces, text with a comma needs quotes" : ""));
            }
        });
        return fields;
    }

    private static String text(@Nullable YamlNode node) {
        return node == null || node.isEmpty() ? "" : node.text();
    }
}
