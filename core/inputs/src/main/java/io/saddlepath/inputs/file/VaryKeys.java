package io.saddlepath.inputs.file;

import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.Vary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the {@code vary} and {@code frontier} keys of a study file. */
final class VaryKeys {
    private VaryKeys() {}

    static Vary vary(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "grid", "draws", "posterior");
        return node.build(() -> new Vary(
                keys.map("grid", VaryKeys::values),
                keys.optional("draws").map(VaryKeys::draws).orElse(null),
                keys.text("posterior")));
    }

    static Frontier frontier(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "variable", "against", "weights");
        return node.build(() -> new Frontier(
                keys.required("variable").text(), keys.required("against").text(), values(keys.required("weights"))));
    }

    /** A list, or {@code {from, to, count}} for evenly spaced values. */
    private static List<Double> values(YamlNode node) {
        if (!node.isMap()) {
            return YamlScalars.list(node);
        }
        YamlKeys keys = new YamlKeys(node, "from", "to", "count");
        // In decimal, so that the steps from 0 to 1 are 0.1, 0.2 and 0.3, not 0.30000000000000004.
        BigDecimal from = BigDecimal.valueOf(YamlScalars.number(keys.required("from")));
        BigDecimal range =
                BigDecimal.valueOf(YamlScalars.number(keys.required("to"))).subtract(from);
        int count = YamlScalars.whole(keys.required("count"));
        if (count < 2 || count > Vary.MAX_GRID_POINTS) {
            throw keys.required("count").error("count must be from 2 to " + Vary.MAX_GRID_POINTS);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> from.add(range.multiply(BigDecimal.valueOf(i))
                                .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128))
                        .doubleValue())
                .toList();
    }

    private static Draws draws(YamlNode node) {
        YamlKeys keys = new YamlKeys(node, "count", "seed", "parameters");
        return node.build(() -> new Draws(
                YamlScalars.whole(keys.required("count")),
                keys.optional("seed").map(YamlScalars::seed).orElse(0L),
                keys.map("parameters", VaryKeys::distribution)));
    }

    private static Distribution distribution(YamlNode node) {
        Map<String, YamlNode> entries =
                node.isMap() ? node.entries(List.of("uniform", "normal", "beta", "gamma", "same")) : Map.of();
        if (entries.size() != 1) {
            throw node.error("expected one distribution, such as {uniform: [0.3, 0.9]}");
        }
        Map.Entry<String, YamlNode> family = entries.entrySet().iterator().next();
        return family.getKey().equals("same")
                ? new Distribution.Same(family.getValue().text())
                : node.build(() -> Distribution.of(family.getKey(), YamlScalars.list(family.getValue())));
    }
}
