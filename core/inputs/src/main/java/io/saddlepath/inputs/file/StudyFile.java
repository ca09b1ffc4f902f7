package io.saddlepath.inputs.file;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyModel;
import io.saddlepath.contracts.study.WelfareMeasure;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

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
                "announced",
                "models",
                "history");
        return root.build(() -> new Study(
                keys.optional("name").map(YamlNode::text).orElse(fallbackName),
                mainModel(keys),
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
                keys.map("announced", shock -> shock.map(AnnouncedKeys::values)),
                keys.map("models", StudyFile::model),
                keys.optional("history").map(StudyFile::history).orElse(null)));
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
        YamlKeys keys = new YamlKeys(node, "define", "parameters", "optimize", "model", "replace");
        Map<String, MacroValue> define = new LinkedHashMap<>(common);
        define.putAll(keys.map("define", YamlScalars::macro));
        return node.build(() -> new Scenario(
                define,
                keys.map("parameters", YamlScalars::number),
                keys.optional("optimize").map(own -> own.map(StudyFile::bounds)).orElse(null),
                keys.text("model"),
                keys.map("replace", YamlNode::text)));
    }

    /** The study's own; failing that, the first of its models, or the first scenario's if each has one. */
    private static String mainModel(YamlKeys keys) {
        Map<String, YamlNode> scenarios = keys.map("scenarios", node -> node);
        Stream<YamlNode> others = Stream.concat(
                keys.map("models", node -> node).values().stream(),
                scenarios.values().stream().allMatch(node -> node.entries().containsKey("model"))
                        ? scenarios.values().stream()
                        : Stream.of());
        return keys.optional("model")
                .or(() -> others.findFirst()
                        .map(node -> node.isMap() ? node.entries().get("model") : node))
                .orElseGet(() -> keys.required("model"))
                .text();
    }

    private static StudyModel model(YamlNode node) {
        if (!node.isMap()) {
            return new StudyModel(node.text(), 1.0, Map.of(), Map.of());
        }
        YamlKeys keys = new YamlKeys(node, "model", "weight", "names", "equations");
        return node.build(() -> new StudyModel(
                keys.required("model").text(),
                keys.optional("weight").map(YamlScalars::number).orElse(1.0),
                keys.map("names", YamlNode::text),
                keys.map("equations", YamlNode::text)));
    }

    private static History history(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "data", "observe", "scenario", "from", "forecast");
        return node.build(() -> new History(
                keys.required("data").text(),
                keys.list("observe", YamlNode::text),
                keys.text("scenario"),
                keys.text("from"),
                null,
                keys.optional("forecast").map(YamlScalars::whole).orElse(null)));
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
