package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.WelfareCell;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Welfare in models written in logs, with trends, or with steady states apart. Expected values are closed forms. */
class WelfareStylesTest {
    private static final String GROWING = """
    var g; trend_var(growth_factor=g) A; var(deflator=A) c; varexo e; parameters gam phi; gam = .02; phi = 0;
    model; c = A; log(g) = gam + phi*e; end;
    steady_state_model; g = exp(gam); c = 1; end;
    """;

    @TempDir
    Path folder;

    private Comparison compare(String model, String scenarios, String utility, String consumption) {
        Fixtures.write(folder, "m.mod", model);
        return Studies.compare(Fixtures.write(
                folder,
                "s.yaml",
                "model: m.mod\nshocks: {s: {e: 0.05}}\nscenarios: " + scenarios + "\nwelfare: {utility: '" + utility
                        + "', discount: 0.9, consumption: '" + consumption + "'}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    exp(c) = level       | log(level)     | -1/exp(c)     | c
    exp(c) = level       | log(level)     | c             | c
    c = log(level)       | log(level)     | -exp(-2*c)    | c
    10^(c/100) = level   | 100*log10(level) | c           | 10^(c/100)
    2*(1 - c) = level    | 1 - level/2    | log(1 - c)    | 2*(1 - c)
    c = level            | level          | -exp(-2*c)    | 1*c
    """)
    void tenPercentMoreConsumptionIsAGainOfTenPercent(
            String equation, String steady, String utility, String consumption) {
        String model = "var c x; varexo e; parameters level; level = 0.8; model; " + equation
                + "; x = e; end; steady_state_model; c = " + steady + "; x = 0; end;";
        assertThat(compare(model, "{a: {}, b: {parameters: {level: 0.88}}}", utility, consumption)
                        .welfare()
                        .get(1)
                        .conditionalGain())
                .isCloseTo(10, within(1e-8));
    }

    @Test
    void aVariableThatMayBeALogIsRefused() {
        assertThatThrownBy(() -> compare("var c; varexo e; model; c = 1 + e; end;", "{a: {}}", "-exp(-2*c)", "c"))
                .hasMessageContaining("exp(c)");
    }

    /** With log utility and full depreciation, the share saved is constant and log capital follows a first-order equation. */
    @Test
    void everyScenarioStartsFromTheBaselinesCapital() {
        String model = """
        var c k x; varexo e; parameters s; s = 0.27;
        model; k = s*k(-1)^0.3; c = (1 - s)*k(-1)^0.3; x = e; end;
        steady_state_model; k = s^(1/0.7); c = (1 - s)*k^0.3; x = 0; end;
        """;
        WelfareCell thrifty = compare(model, "{best: {}, thrifty: {parameters: {s: 0.3}}}", "log(c)", "c")
                .welfare()
                .get(1);
        double own = Math.log(0.3) / 0.7;
        double steady = (Math.log(0.7) + 0.3 * own) / 0.1;
        assertThat(thrifty.conditionalFromOwnSteadyState()).isCloseTo(steady, within(1e-9));
        assertThat(thrifty.conditional())
                .isCloseTo(steady + 0.3 * (Math.log(0.27) / 0.7 - own) / (1 - 0.27), within(1e-8));
        assertThat(thrifty.conditionalGain()).isNegative();
        assertThat(thrifty.conditionalGainFromOwnSteadyState()).isPositive();
    }

    @Test
    void aStateThatTheBaselineLacksIsNamed() {
        String model =
                "var c; varexo e;\n@#if stock\nvar k; model; k = 0.5*k(-1) + 1; c = k + e; end;\n@#else\nmodel; c = 1 + e; end;\n@#endif\n";
        assertThat(compare(model, "{a: {define: {stock: false}}, b: {define: {stock: true}}}", "-1/(1 + c)", "c")
                        .notices())
                .anyMatch(notice -> notice.contains("has no k"));
    }

    @Test
    void utilityFollowsTheTrend() {
        String scenarios = "{steady: {}, risky: {parameters: {phi: 1}}}";
        double growth = 0.9 * Math.exp(-0.02);
        List<WelfareCell> power = compare(GROWING, scenarios, "1 - 1/c", "c").welfare();
        assertThat(power.get(0).conditional()).isCloseTo(10 - 1 / (1 - growth), within(1e-9));
        assertThat(power.get(1).conditional() - power.get(0).conditional())
                .isCloseTo(-growth / Math.pow(1 - growth, 2) * 0.05 * 0.05 / 2, within(1e-9));
        assertThat(compare(GROWING, scenarios, "log(c)", "c").welfare())
                .allSatisfy(cell -> assertThat(cell.conditional()).isCloseTo(0.02 * 0.9 / 0.01, within(1e-9)));
        assertThatThrownBy(() -> compare(GROWING, scenarios, "log(1 + c)", "c")).hasMessageContaining("steady rate");
        assertThat(compare(GROWING, scenarios, "c^9", "c").cells())
                .allSatisfy(cell -> assertThat(cell.reason()).contains("faster than it is discounted"));
    }

    @Test
    void aModelThatIsLinearAroundOneDrawsTheWarning() {
        String model =
                "var c p; varexo e; model; c = c(+1) - 2*(p - 1) + p(+1) - 1 + e; p - 1 = 0.9*(p(+1) - 1) + c - 1; end; initval; c = 1; p = 1; end;";
        assertThat(compare(model, "{a: {}}", "log(c)", "c").notices())
                .anyMatch(notice -> notice.contains("linearised"));
    }
}
