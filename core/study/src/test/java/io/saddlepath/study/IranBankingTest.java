package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.task.Optimum;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled studies against Dynare 5.3 run on the same model, to the eight digits recorded. */
class IranBankingTest {
    private static final Comparison PACKAGE = Studies.compare(Fixtures.bundled("iran-banking/stabilisation.yaml"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            y,     0.56115909, 1.1548784
            c,     2.0266756,  2.2693064
            iv,    2.6445916,  3.4423470
            infl,  0.73793088, 0.63002748
            rer,   8.9681510,  8.2270977
            prem,  11.737275,  8.2270977
            x,     20.860923,  19.345290
            m,     3.4854011,  4.6519069
            g,     6.8276364,  7.0943199
            drmb,  1.0935235,  1.5985148
            m2,    17.737049,  5.7594851
            l,     0.94710601, 1.8523191
            d,     18.941688,  6.7495267
            rc,    1.5178100,  1.9207938
            rf,    1.9356907,  2.4653722
            rh,    1.4680767,  1.8606803
            ldr,   18.738397,  6.4435612
            crgap, 0.90757231, 1.1262551
            npl,   1.6190617,  3.7337422
            phi,   2.5495986,  4.2407955
            """)
    void standardDeviationsAgreeWithDynare(String variable, double baseline, double stabilisation) {
        Map.of("baseline", baseline, "stabilisation", stabilisation)
                .forEach((scenario, expected) -> assertThat(Math.sqrt(Fixtures.cell(PACKAGE, scenario, "oil")
                                .variance()
                                .get(variable)))
                        .isCloseTo(expected, withinPercentage(1e-4)));
    }

    /** Dynare's osr with opt_algo=9. Rows 3, 6 and 9 have inferior local minima at rho_m = 0.99. */
    @Test
    void theNineRulesAreAsGoodAsDynares() {
        double[][] dynare = {
            {0.9788, -1.5341, 0.89022336},
            {0.8695, -0.7535, 0.93440926},
            {0.8013, -0.3343, 0.96851412},
            {0.8550, -1.3489, 1.3806982},
            {0.7452, -0.4810, 1.4354278},
            {0.7351, -0.3285, 1.4512918},
            {0.6811, -1.1443, 2.3471125},
            {0.6361, -0.4723, 2.3958206},
            {0.6382, -0.3335, 2.4118422}
        };
        List<Cell> cells = Studies.compare(Fixtures.bundled("iran-banking/optimal-rules.yaml"))
                .cells();
        assertThat(cells).hasSameSizeAs(dynare);
        for (int row = 0; row < dynare.length; row++) {
            Cell cell = cells.get(row);
            assertThat(cell.loss()).as(cell.weightSet()).isCloseTo(dynare[row][2], withinPercentage(1e-3));
            assertThat(cell.optimized().get("rho_m")).isCloseTo(dynare[row][0], within(2e-3));
            assertThat(cell.optimized().get("om_mpi")).isCloseTo(dynare[row][1], within(2e-3));
            assertThat(cell.optimized()).containsEntry("om_my", 0.0);
            assertThat(cell.binding()).containsExactly(entry("om_my", Optimum.Constraint.UPPER));
        }
    }
}
