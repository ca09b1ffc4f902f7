package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.PublishedFigure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Responses in percent in periods 1, 2, 4 and 8, against Dynare 5.3 run on the same model. */
class IranSanctionsTest {
    private static final Comparison SANCTIONS = compare("sanctions");
    private static final Comparison INPUTS = compare("imported-inputs");
    private static final Comparison EXPORTS = compare("export-demand");

    private static Comparison compare(String study) {
        return Studies.compare(Fixtures.bundled("iran-sanctions/" + study + ".yaml"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            y, -0.015535507 -0.075784215 -0.093947854 -0.060859301
            pi, 0.12719272 0.13848220 0.10703954 0.070378017
            e, 0.040214259 0.077955614 0.31782725 0.76761915
            de, 0.040214259 0.037741354 0.13480088 0.087282365
            q, -0.086978460 -0.18771931 -0.17672451 -0.064273678
            c, -0.19083432 -0.23550703 -0.18430513 -0.089926932
            cH, 0.027803542 0.10543595 0.095257507 -0.0034304157
            cF, -0.41193472 -0.58029008 -0.46701651 -0.17739767
            l, 0.072390473 0.067219219 0.036456499 0.0060751173
            m, -0.050022670 -0.14871343 -0.16873192 -0.10345721
            ex, -0.58307863 -0.92888649 -0.80883182 -0.31692657
            r, 0.084848152 0.14117593 0.13698970 0.076809345
            mg, -0.032520294 0.082544757 0.13467133 0.086720535
            """)
    void theSanctionShockAgreesWithDynare(String variable, String path) {
        Fixtures.assertResponses(SANCTIONS.cells().get(0), variable, path);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            y, 0.1, 0.00047312898 -0.013776404 -0.0062798478 -0.0032817319
            y, 0.5, -0.0086498668 -0.048164011 -0.050707232 -0.027112598
            pi, 0.1, 0.065786070 0.038122806 -0.011275741 0.00037605750
            pi, 0.5, 0.10014750 0.092690821 0.047252908 0.028492360
            e, 0.1, -0.030070634 -0.085074857 -0.082473911 0.015162791
            e, 0.5, 0.010303558 0.0061961210 0.12891507 0.37817910
            """)
    void otherSharesOfImportedInputsAgreeWithDynare(String variable, double delta, String path) {
        assertThat(INPUTS.grid().points())
                .filteredOn(point -> point.values().get("delta") == delta)
                .singleElement()
                .satisfies(point -> Fixtures.assertResponses(point.cells().get(0), variable, path));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            y, 0.016421405 -0.0077520313 -0.0019062527 0.00072113858
            pi, 0.0020231893 -0.0014608571 -0.0023571741 -0.00034841232
            e, -0.44705793 -0.37779645 -0.24729323 -0.10700466
            """)
    void printedExportDemandAgreesWithDynare(String variable, String path) {
        Fixtures.assertResponses(Fixtures.cell(EXPORTS, "printed", "sanctions"), variable, path);
    }

    @Test
    void onlyOurReadingHasEveryPublishedSign() {
        assertThat(EXPORTS.published())
                .filteredOn(figure -> !figure.agrees())
                .extracting(PublishedFigure::scenario)
                .containsOnly("printed");
    }
}
