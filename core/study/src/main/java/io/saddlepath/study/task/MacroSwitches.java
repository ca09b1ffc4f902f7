package io.saddlepath.study.task;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Suggests the macro variables that a model lets its user set. It reads the text, so it also sees the branches that are not taken. */
final class MacroSwitches {
    private static final String VALUE = "(\"[^\"\\n]*\"|-?[\\d.]+|true|false)";
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*@#[ \\t]*(\\w+)[ \\t]+(.*)");
    private static final Pattern PAIR = Pattern.compile("([A-Za-z_]\\w*+)(?:\\s*[=!]?=\\s*" + VALUE + ")?");

    private MacroSwitches() {}

    /** Those that it tests with {@code ifdef}, or compares and never defines; each with the values that it is given or compared with. */
    static Map<String, List<String>> in(Collection<String> texts) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        Set<String> optional = new HashSet<>();
        Set<String> defined = new HashSet<>();
        texts.stream().flatMap(text -> DIRECTIVE.matcher(text).results()).forEach(line -> {
            String kind = line.group(1);
            for (MatchResult pair : PAIR.matcher(line.group(2))
                    .results()
                    .limit(kind.equals("if") || kind.equals("elseif") ? Long.MAX_VALUE : 1)
                    .toList()) {
                String name = pair.group(1);
                switch (kind) {
                    case "ifdef", "ifndef" -> optional.add(name);
                    case "define", "for" -> defined.add(name);
                    default -> {}
                }
                if (pair.group(2) != null || optional.contains(name)) {
                    Set<String> known = values.computeIfAbsent(name, unused -> new LinkedHashSet<>());
                    Stream.ofNullable(pair.group(2))
                            .flatMap(value -> value.matches("true|false")
                                    ? Stream.of(value, "true", "false")
                                    : Stream.of(value.replace("\"", "")))
                            .forEach(known::add);
                }
            }
        });
        Map<String, List<String>> switches = new LinkedHashMap<>();
        values.forEach((name, known) -> {
            if (optional.contains(name) || !defined.contains(name)) {
                switches.put(name, List.copyOf(known));
            }
        });
        return switches;
    }
}
