package io.saddlepath.inputs.file;

import io.saddlepath.contracts.task.Analysis;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the values of an announced shock. */
final class AnnouncedKeys {
    private AnnouncedKeys() {}

    /** A list from period 1, or {@code {periods: [first, last], value: x}} as a short way to write one. */
    static List<Double> values(YamlNode node) {
        if (node.isList()) {
            return YamlScalars.list(node);
        }
        if (!node.isMap()) {
            throw node.error("give a list of values from period 1, or {periods: [first, last], value: x}");
        }
        YamlKeys keys = new YamlKeys(node, "periods", "value");
        YamlNode periods = keys.required("periods");
        List<Integer> ends = periods.isList() ? keys.list("periods", YamlScalars::whole) : List.of();
        if (ends.size() != 2 || ends.get(0) < 1 || ends.get(1) < ends.get(0) || ends.get(1) > Analysis.MAX_HORIZON) {
            throw periods.error(
                    "give the first and the last period, from 1 to " + Analysis.MAX_HORIZON + ", as in [1, 12]");
        }
        double value = YamlScalars.number(keys.required("value"));
        return IntStream.rangeClosed(1, ends.get(1))
                .mapToObj(period -> period < ends.get(0) ? 0 : value)
                .toList();
    }
}
