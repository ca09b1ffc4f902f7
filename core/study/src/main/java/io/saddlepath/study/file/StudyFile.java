package io.saddlepath.study.file;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.WelfareMeasure;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a study file's keys into a {@link Study}. */
public final class StudyFile {
    private StudyFile() {}

    /**
     * The study.
     *
     * @param fallbackName for a study that has no name of its own
     * @param define macro variables, as typed after {@code -D}, for the scenarios that do not set them
     */
    public static Study read(YamlNode root, String fallbackName, Map<String, String> define) {
        Map<String, MacroValue> common = macros(define);
        Keys keys = new Keys(
                root,
                "name",
                "model",
                "calibration",
                "scenarios",
                "shocks",
                "scale",
                "horizon",
                "loss",
                "variables",
                "optimize",
                "vary",
                "frontier",
                "published",
                "note",
                "welfare",
                "announced");
        return root.build(() -> new Study(
                keys.optional("name").map(YamlNode::text).orElse(fallbackName),
                keys.required("model").text(),
                keys.optional("calibration").map(StudyFile::calibration).orElse(null),
                keys.optional("scenarios")
                        .map(node -> node.map(each -> scenario(each, common)))
                        .orElse(Map.of("baseline", new Scenario(common, Map.of()))),
                keys.map("shocks", Scalars::numbers),
                keys.optional("scale").map(Scalars::number).orElse(1.0),
                keys.optional("horizon").map(Scalars::whole).orElse(Analysis.DEFAULT_HORIZON),
                keys.optional("loss").map(StudyFile::loss).orElse(null),
                keys.list("variables", YamlNode::text),
                keys.map("optimize", StudyFile::bounds),
                keys.optional("vary").map(VaryKeys::vary).orElse(null),
                keys.optional("frontier").map(VaryKeys::frontier).orElse(null),
                keys.optional("published").map(PublishedKeys::published).orElse(null),
                keys.text("note"),
                keys.optional("welfare").map(StudyFile::household).orElse(null),
                keys.map("announced", shock -> shock.map(AnnouncedKeys::values))));
    }

    /** Macro variables as typed after {@code -D}. */
    public static Map<String, MacroValue> macros(Map<String, String> define) {
        Map<String, MacroValue> values = new LinkedHashMap<>();
        define.forEach((name, value) -> values.put(name, Scalars.macro(YamlNode.parse("-D" + name, value))));
        return values;
    }

    private static CalibrationChoice calibration(YamlNode node) {
        return node.isMap()
                ? new CalibrationChoice.Values(Scalars.numbers(node))
                : new CalibrationChoice.Named(node.text());
    }

    private static Scenario scenario(YamlNode node, Map<String, MacroValue> common) {
        Keys keys = new Keys(node, "define", "parameters", "optimize");
        Map<String, MacroValue> define = new LinkedHashMap<>(common);
        define.putAll(keys.map("define", Scalars::macro));
        return node.build(() -> new Scenario(
                define,
                keys.map("parameters", Scalars::number),
                keys.optional("optimize").map(own -> own.map(StudyFile::bounds)).orElse(null)));
    }

    private static Loss loss(YamlNode node) {
        Keys keys = new Keys(node, "weights", "sets", "discount", "window", "welfare");
        return node.build(() -> new Loss(
                keys.map("weights", Scalars::number),
                keys.map("sets", Scalars::numbers),
                keys.optional("discount").map(Scalars::number).orElse(null),
                keys.optional("window").map(Scalars::whole).orElse(null),
                keys.optional("welfare")
                        .map(measure -> Scalars.oneOf(measure, WelfareMeasure.values()))
                        .orElse(null)));
    }

    private static Household household(YamlNode node) {
        Keys keys = new Keys(node, "utility", "discount", "consumption", "baseline");
        return node.build(() -> new Household(
                keys.required("utility").text(),
                keys.required("discount").text(),
                keys.required("consumption").text(),
                keys.text("baseline")));
    }

    private static Bounds bounds(YamlNode node) {
        return node.build(() -> Bounds.of(Scalars.list(node)));
    }
}
