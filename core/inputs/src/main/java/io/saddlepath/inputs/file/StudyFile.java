package io.saddlepath.inputs.file;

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
        YamlKeys keys = new YamlKeys(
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
                keys.map("shocks", YamlScalars::numbers),
                keys.optional("scale").map(YamlScalars::number).orElse(1.0),
                keys.optional("horizon").map(YamlScalars::whole).orElse(Analysis.DEFAULT_HORIZON),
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
        define.forEach((name, value) -> values.put(name, YamlScalars.macro(YamlNode.parse("-D" + name, value))));
        return values;
    }

    private static CalibrationChoice calibration(YamlNode node) {
        return node.isMap()
                ? new CalibrationChoice.Values(YamlScalars.numbers(node))
                : new CalibrationChoice.Named(node.text());
    }

    private static Scenario scenario(YamlNode node, Map<String, MacroValue> common) {
        YamlKeys keys = new YamlKeys(node, "define", "parameters", "optimize");
        Map<String, MacroValue> define = new LinkedHashMap<>(common);
        define.putAll(keys.map("define", YamlScalars::macro));
        return node.build(() -> new Scenario(
                define,
                keys.map("parameters", YamlScalars::number),
                keys.optional("optimize").map(own -> own.map(StudyFile::bounds)).orElse(null)));
    }

    private static Loss loss(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "weights", "sets", "discount", "window", "welfare");
        return node.build(() -> new Loss(
                keys.map("weights", YamlScalars::number),
                keys.map("sets", YamlScalars::numbers),
                keys.optional("discount").map(YamlScalars::number).orElse(null),
                keys.optional("window").map(YamlScalars::whole).orElse(null),
                keys.optional("welfare")
                        .map(measure -> YamlScalars.oneOf(measure, WelfareMeasure.values()))
                        .orElse(null)));
    }

    private static Household household(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "utility", "discount", "consumption", "baseline");
        return node.build(() -> new Household(
                keys.required("utility").text(),
                keys.required("discount").text(),
                keys.required("consumption").text(),
                keys.text("baseline")));
    }

    private static Bounds bounds(YamlNode node) {
        return node.build(() -> Bounds.of(YamlScalars.list(node)));
    }
}
