package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The option {@code include_eqs} or {@code exclude_eqs}: the equations that have one of these values of a tag. */
public record EquationFilter(boolean includes, String tag, List<String> values, Location location) {
    private static final Pattern TAG = Pattern.compile("(?s)\\s*(\\w+)\\s*=(.*)");

    /** From a list such as {@code [name=a, 'b c']}, or the lines of a file. */
    public static EquationFilter of(boolean includes, String list, Location location) {
        String text = list.strip().replaceAll("^\\[|]$", "");
        Matcher tagged = TAG.matcher(text);
        boolean hasTag = tagged.matches();
        return new EquationFilter(
                includes,
                hasTag ? tagged.group(1).toLowerCase(Locale.ROOT) : "name",
                Pattern.compile("'([^']*)'|[^,\\n'\\s][^,\\n]*")
                        .matcher(hasTag ? tagged.group(2) : text)
                        .results()
                        .map(value -> value.group(1) != null
                                ? value.group(1)
                                : value.group().strip())
                        .toList(),
                location);
    }
}
