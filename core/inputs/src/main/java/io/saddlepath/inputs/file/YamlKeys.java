package io.saddlepath.inputs.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The entries of one YAML mapping, read key by key. */
final class YamlKeys {
    private final YamlNode node;
    private final Map<String, YamlNode> entries;

    YamlKeys(YamlNode node, String... allowed) {
        this.node = node;
        entries = node.entries(List.of(allowed));
    }

    YamlNode required(String key) {
        return optional(key).orElseThrow(() -> node.error("'" + key + "' is missing"));
    }

    Optional<YamlNode> optional(String key) {
        return Optional.ofNullable(entries.get(key)).filter(value -> !value.isEmpty());
    }

    <T> Map<String, T> map(String key, Function<YamlNode, T> reader) {
        return optional(key).map(value -> value.map(reader)).orElse(Map.of());
    }

    <T> List<T> list(String key, Function<YamlNode, T> reader) {
        return optional(key)
                .map(value -> value.items().stream().map(reader).toList())
                .orElse(List.of());
    }

    @Nullable
    String text(String key) {
        return optional(key).map(YamlNode::text).orElse(null);
    }
}
