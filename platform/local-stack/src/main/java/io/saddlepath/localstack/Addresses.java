package io.saddlepath.localstack;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where clients find a stack, as the variables that {@code up} exports.  */
public record Addresses(String registryUrl, String reportsUrl, String kafka, String token) {
    public static final String REGISTRY_URL = "SADDLEPATH_REGISTRY_URL";
    public static final String REPORTS_URL = "SADDLEPATH_REPORTS_URL";
    public static final String KAFKA = "SADDLEPATH_KAFKA";
    public static final String TOKEN = "SADDLEPATH_TOKEN";

    private static final Pattern EXPORT = Pattern.compile("\\s*(?:export\\s+)?(SADDLEPATH_\\w+)=(['\"]?)(.*?)\\2\\s*");

    /** A variable that is not set gives an empty address. */
    public static Addresses of(Map<String, String> variables) {
        UnaryOperator<String> value = name -> variables.getOrDefault(name, "").strip();
        return new Addresses(
                value.apply(REGISTRY_URL), value.apply(REPORTS_URL), value.apply(KAFKA), value.apply(TOKEN));
    }

    /** Reads what {@link #exports} wrote. Nothing in it is run or expanded. */
    public static Addresses parse(String exports) {
        Map<String, String> variables = new HashMap<>();
        exports.lines()
                .map(EXPORT::matcher)
                .filter(Matcher::matches)
                .forEach(line -> variables.put(line.group(1), line.group(3)));
        return of(variables);
    }

    public boolean isEmpty() {
        return registryUrl.isEmpty() && reportsUrl.isEmpty() && kafka.isEmpty();
    }

    public Map<String, String> variables() {
        return new TreeMap<>(Map.of(REGISTRY_URL, registryUrl, REPORTS_URL, reportsUrl, KAFKA, kafka, TOKEN, token));
    }

    /** Lines for a POSIX shell. Loopback addresses and bearer tokens hold nothing that needs quotes. */
    String exports() {
        return variables().entrySet().stream()
                .map(variable -> "export " + variable.getKey() + "=" + variable.getValue() + "\n")
                .collect(Collectors.joining());
    }
}
