package io.saddlepath.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** The variables that each service reads, as found in its sources and those of the platform modules it uses. */
final class Settings {
    static final Map<String, List<String>> PLATFORM_MODULES = Map.of(
            "model-registry", List.of("platform/rest", "platform/database"),
            "report-service", List.of("platform/rest", "platform/database", "platform/messaging"),
            "solver-service", List.of("platform/rest", "platform/messaging"),
            "simulation-service", List.of("platform/rest", "platform/messaging"));

    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{((?:SADDLEPATH_|saddlepath\\.)[\\w.]+)(:)?");
    private static final Pattern MAPPING = Pattern.compile("(?s)@ConfigMapping\\(prefix = \"([\\w.]+)\"\\)(.*?)\\n *}");
    private static final Pattern METHOD = Pattern.compile("(@WithDefault\\S+\\s+)?(\\S+) (\\w+)\\(\\);");

    /** For each variable, whether it must be set. */
    private final Map<String, Boolean> variables = new TreeMap<>();

    Settings(String service) throws IOException {
        for (String module : Stream.concat(Stream.of(service), PLATFORM_MODULES.get(service).stream())
                .toList()) {
            try (Stream<Path> files = Files.walk(Tool.ROOT.resolve(module).resolve("src/main"))) {
                files.filter(file -> file.toString().matches(".*\\.(java|properties)"))
                        .map(Tool::read)
                        .forEach(this::scan);
            }
        }
        if (PLATFORM_MODULES.get(service).contains("platform/messaging")) {
            AdminClientConfig.configNames().forEach(name -> add("kafka." + name, false));
        }
    }

    Set<String> read() {
        return variables.keySet();
    }

    List<String> required() {
        return variables.keySet().stream().filter(variables::get).toList();
    }

    private void scan(String source) {
        EXPRESSION
                .matcher(source)
                .results()
                .forEach(use ->
                        add(use.group(1), use.group(2) == null && use.group(1).startsWith("SADDLEPATH_")));
        MAPPING.matcher(source)
                .results()
                .forEach(mapping -> METHOD.matcher(mapping.group(2))
                        .results()
                        .forEach(method -> add(
                                mapping.group(1) + "." + method.group(3),
                                method.group(1) == null && !method.group(2).startsWith("Optional"))));
    }

    private void add(String name, boolean required) {
        variables.merge(
                name.replace('.', '_').replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT),
                required,
                Boolean::logicalOr);
    }
}
