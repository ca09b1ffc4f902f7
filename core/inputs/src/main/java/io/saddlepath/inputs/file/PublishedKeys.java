package io.saddlepath.inputs.file;

import io.saddlepath.contracts.study.Published;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the {@code published} key of a study file. */
final class PublishedKeys {
    private PublishedKeys() {}

    static Published published(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "source", "note", "figures");
        return new Published(
                keys.required("source").text(), keys.text("note"), keys.list("figures", PublishedKeys::figures));
    }

    private static Published.Figures figures(YamlNode node) {
        YamlKeys keys = new YamlKeys(
                node,
                "scenario",
                "shock",
                "weightSet",
                "loss",
                "variance",
                "deviation",
                "optimized",
                "signs",
                "change",
                "note");
        return new Published.Figures(
                keys.text("scenario"),
                keys.text("shock"),
                keys.text("weightSet"),
                keys.optional("loss").map(YamlScalars::number).orElse(null),
                keys.map("variance", YamlScalars::number),
                keys.map("deviation", YamlScalars::number),
                keys.map("optimized", YamlScalars::number),
                keys.map("signs", PublishedKeys::signsByPeriod),
                keys.map("change", PublishedKeys::sign),
                keys.text("note"));
    }

    private static Map<Integer, Published.Sign> signsByPeriod(YamlNode node) {
        Map<Integer, Published.Sign> signs = new LinkedHashMap<>();
        node.entries().forEach((period, sign) -> {
            if (!period.matches("[0-9]{1,6}")) {
                throw sign.error("expected a period, such as {1: up, 8: down}");
            }
            signs.put(Integer.valueOf(period), sign(sign));
        });
        return signs;
    }

    private static Published.Sign sign(YamlNode node) {
        return YamlScalars.oneOf(node, Published.Sign.values());
    }
}
