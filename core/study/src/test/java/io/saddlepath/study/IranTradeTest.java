package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.study.Comparison;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Responses in percent in periods 1, 2, 4 and 8, against Dynare 5.3 run on the same model. */
class IranTradeTest {
    private static final Comparison BALANCES = Studies.compare(Fixtures.bundled("iran-trade/balances.yaml"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            prior, depreciation, de, 0.63631183 0.15768627 -0.30932303 -0.068482260
            prior, depreciation, y, 0.48487438 0.52551152 -0.045310086 -0.024746145
            prior, depreciation, pi, 0.21291973 0.17912358 -0.10653492 -0.077090408
            prior, depreciation, x, 3.2394191 3.1609070 -0.65268382 -0.037949173
            prior, depreciation, im, 0.22731498 0.25547860 0.0010538091 -0.027068991
            prior, depreciation, tb, 0.15603891 0.14104399 -0.047041250 0.0062992454
            prior, depreciation, ca, 0.15603891 0.15399901 -0.094783327 -0.0065227691
            prior, depreciation, ka, -0.40494900 1.7435728 -0.58894252 -0.030890346
            prior, oil, de, -0.32253469 -0.22246495 0.070549881 0.059391684
            prior, oil, y, 0.079424034 -0.053122275 0.058796156 0.066732386
            prior, oil, pi, -0.13980232 -0.16038580 -0.023865189 0.059442396
            prior, oil, x, -1.4523746 -2.0119395 -0.77063582 -0.38597212
            prior, oil, im, -0.0032499417 0.0036871994 0.11812737 0.14470271
            prior, oil, tb, 0.14718529 0.054846234 0.033535450 -0.023368071
            posterior, depreciation, tb, -0.15528777 -0.29901733 -0.10539938 0.086905844
            """)
    void responsesAgreeWithDynare(String reading, String shock, String variable, String path) {
        Fixtures.assertResponses(Fixtures.cell(BALANCES, reading, shock), variable, path);
    }

    @Test
    void onlyThePosteriorReadingHasAJCurve() {
        List<Double> posterior =
                Fixtures.cell(BALANCES, "posterior", "depreciation").irfs().get("tb");
        assertThat(posterior.subList(0, 4)).allMatch(balance -> balance < 0);
        assertThat(posterior.subList(4, 8)).allMatch(balance -> balance > 0);
        assertThat(Fixtures.cell(BALANCES, "prior", "depreciation")
                        .irfs()
                        .get("tb")
                        .get(0))
                .isPositive();
    }
}
