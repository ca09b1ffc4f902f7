package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.fault;
import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.modfile.parse.ModFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final int DEEP = 20_000;

    private static String equation(String right) {
        return "var y; model; y = " + right + "; end;";
    }

    private static String nested(String open, String core, String close, int depth) {
        return open.repeat(depth) + core + close.repeat(depth);
    }

    private static String doubling(String start, String step) {
        return "@#define v = " + start + "\n@#for i in 1:500\n@#define v = " + step + "\n@#endfor\n";
    }

    static Stream<Named<String>> runaways() {
        return Stream.of(
                Named.of("brackets", equation(nested("(", "y", ")", DEEP))),
                Named.of("signs", equation("-".repeat(DEEP) + "y")),
                Named.of("powers", equation("y^-".repeat(DEEP) + "y")),
                Named.of("repeated arguments", equation(nested("round(", "y", ")", 22))),
                Named.of("differences", equation(nested("diff(", "y", ")", 40))),
                Named.of("lag", equation("y(-99999999999)")),
                Named.of("option range", MODEL + "stoch_simul(a=[1:999999999]);"),
                Named.of("file size", " ".repeat(Limits.FILE_BYTES + 1)),
                Named.of("statements", MODEL + "a=1;".repeat(Limits.STATEMENTS)),
                Named.of("macro brackets", "@{" + nested("[", "1", "]", DEEP) + "}"),
                Named.of("macro blocks", nested("@#if 1\n", "", "@#endif\n", DEEP)),
                Named.of("macro recursion", "@#define f(x) = 1 + f(x)\n@{f(1)}"),
                Named.of("self-inclusion", "@#include \"m.mod\""),
                Named.of("range", "@{1:inf}"),
                Named.of("range that stalls", "@{1e20:1e21}"),
                Named.of("product", "@{(1:1000)^9}"),
                Named.of("string", doubling("\"ab\"", "v + v")),
                Named.of("shared array", doubling("[1]", "[v, v]")),
                Named.of("deep array", doubling("1", "[v]")),
                Named.of("empty loops", "@#define v = 1:1000\n" + nested("@#for i in v\n", "", "@#endfor\n", 4)),
                Named.of("output", "@#for i in 1:99999\n" + " ".repeat(1000) + "\n@#endfor"),
                Named.of("type changes", MODEL + "change_type(var) a; change_type(parameters) a;"));
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void refusesWithTheLimit(String text) {
        assertThat(fault(text)).contains("(the limit is ");
    }

    @Test
    void longExpressionsAreNotDeep() {
        String sum = "b + ".repeat(DEEP) + "0";
        ModFile file = read(MODEL + "b = 1;\na = " + sum + " + @{" + "1+".repeat(DEEP) + "0};");
        assertThat(values(file)).containsEntry("a", 2.0 * DEEP);
        assertThat(values(read(MODEL + "a = " + "1 < ".repeat(DEEP) + "2;"))).containsEntry("a", 1.0);
    }

    @Test
    void theDeepestNestingThatIsAllowedWorks() {
        int depth = Limits.NESTING - 2;
        String macro = "@#define f(n) = n == 0 || f(n - 1)\n"
                + nested("@#for i in [1]\n", "b = @{(real) f(150)};\n", "@#endfor\n", depth);
        assertThat(values(read(MODEL + macro + "a = " + nested("(1 + ", "b", ")", depth) + ";")))
                .containsEntry("a", depth + 1.0);
    }
}
