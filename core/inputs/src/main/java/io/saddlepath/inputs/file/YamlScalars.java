package io.saddlepath.inputs.file;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.inputs.table.NumberParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the numbers and macro values of a study file. */
final class YamlScalars {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

    private YamlScalars() {}

    static double number(YamlNode node) {
        String text = node.text();
        return node.build(() -> NumberParser.parse(text));
    }

    static List<Double> list(YamlNode node) {
        return node.items().stream().map(YamlScalars::number).toList();
    }

    static long seed(YamlNode node) {
        return node.text().matches("-?[0-9]{1,18}") ? Long.parseLong(node.text()) : whole(node);
    }

    static Map<String, Double> numbers(YamlNode node) {
        return node.map(YamlScalars::number);
    }

    static int whole(YamlNode node) {
        double number = number(node);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw node.error("expected a whole number below 2^31, and found '" + node.text() + "'");
        }
        return (int) number;
    }

    static MacroValue macro(YamlNode node) {
        return node.isList()
                ? new MacroValue.Array(
                        node.items().stream().map(YamlScalars::macroScalar).toList())
                : macroScalar(node);
    }

    private static MacroValue macroScalar(YamlNode node) {
        String text = node.text();
        if (!node.isQuoted() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return new MacroValue.Flag(Boolean.parseBoolean(text));
        }
        if (!node.isQuoted() && DECIMAL.matcher(text).matches()) {
            return new MacroValue.Real(number(node));
        }
        return node.build(() -> new MacroValue.Text(text));
    }

    /** The constant whose name, in lower case, stands here. */
    static <E extends Enum<E>> E oneOf(YamlNode node, E[] constants) {
        List<String> words = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(node.text())) {
            throw node.error("expected " + String.join(" or ", words));
        }
        return constants[words.indexOf(node.text())];
    }
}
