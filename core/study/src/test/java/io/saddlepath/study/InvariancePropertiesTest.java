package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.WelfareCell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One growth economy, written in many styles, has one set of welfare gains and one ranking. */
class InvariancePropertiesTest {
    /** How a variable is written: {@code level} gives its level from the variable, and {@code inverse} the reverse. */
    private record Style(String level, String inverse) {}

    private static final List<Style> STYLES = List.of(
            new Style("%s", "%s"),
            new Style("exp(%s)", "log(%s)"),
            new Style("(%s/250)", "250*(%s)"),
            new Style("exp(%s/100)", "100*log(%s)"));

    @Property(tries = 25, seed = "20261224")
    void theStyleOfAModelChangesNoGainAndNoRank(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String calibration = "al = %s; rho = %s; sig = %s;"
                .formatted(random.nextDouble(0.2, 0.45), random.nextDouble(0.3, 0.95), random.nextDouble(1.2, 4));
        List<WelfareCell> plain = compare(calibration, null).welfare();
        List<WelfareCell> styled = compare(calibration, random).welfare();
        assertThat(styled)
                .extracting(WelfareCell::rank)
                .isEqualTo(plain.stream().map(WelfareCell::rank).toList());
        for (int i = 0; i < plain.size(); i++) {
            assertThat(styled.get(i).conditionalGain()).isCloseTo(plain.get(i).conditionalGain(), within(1e-6));
            assertThat(styled.get(i).unconditionalGain()).isCloseTo(plain.get(i).unconditionalGain(), within(1e-6));
        }
    }

    /** In levels and in the order given, unless a generator is to choose the style. */
    private static Comparison compare(String calibration, Random random) throws IOException {
        List<String> equations = new ArrayList<>(List.of(
                "<c>^(-sig) = 0.96*<c(+1)>^(-sig)*((1 + sub)*al*<a(+1)>*<k>^(al - 1) + 0.9);",
                "<c> + <k> = <a>*<k(-1)>^al + 0.9*<k(-1)>;",
                "log(<a>) = rho*log(<a(-1)>) + size*e;"));
        Map<String, String> steady = new LinkedHashMap<>(Map.of("a", "1", "k", "kss", "c", "kss^al - 0.1*kss"));
        if (random != null && random.nextBoolean()) {
            equations.set(1, "<c> + <k> = <y> + 0.9*<k(-1)>;");
            equations.add("<y> = <a>*<k(-1)>^al;");
            steady.put("y", "kss^al");
        }
        List<String> variables = new ArrayList<>(new TreeSet<>(steady.keySet()));
        if (random != null) {
            Collections.shuffle(equations, random);
            Collections.shuffle(variables, random);
        }
        String block = String.join("\n", equations);
        StringBuilder declared = new StringBuilder();
        StringBuilder formulas = new StringBuilder("kss = ((1 + sub)*al/(1/0.96 - 0.9))^(1/(1 - al));");
        String consumption = "";
        for (String variable : variables) {
            Style style = STYLES.get(random == null ? 0 : random.nextInt(STYLES.size()));
            String name = random == null ? variable : "v" + random.nextInt(100) + variable;
            block = block.replaceAll(
                    "<" + variable + "(\\([-+]1\\))?>", style.level().formatted(name + "$1"));
            declared.append(' ').append(name);
            formulas.append(name + " = " + style.inverse().formatted(steady.get(variable)) + ";");
            consumption = variable.equals("c") ? style.level().formatted(name) : consumption;
        }
        Path folder = Files.createTempDirectory("styles");
        Path model = Fixtures.write(
                folder,
                "m.mod",
                "var" + declared + "; varexo e; parameters al rho sig sub size; sub = 0; size = 1;" + calibration
                        + "model;" + block + "end; steady_state_model;" + formulas + "end;");
        Path study = Fixtures.write(folder, "s.yaml", """
        model: m.mod
        scenarios: {base: {}, subsidy: {parameters: {sub: 0.1}}, calm: {parameters: {size: 0.5}}}
        shocks: {tfp: {e: 0.02}}
        welfare: {utility: '%1$s^(1 - sig)/(1 - sig)', discount: 0.96, consumption: '%1$s'}
        """.formatted(consumption));
        try {
            return Studies.compare(study);
        } finally {
            for (Path path : List.of(model, study, folder)) {
                Files.delete(path);
            }
        }
    }
}
