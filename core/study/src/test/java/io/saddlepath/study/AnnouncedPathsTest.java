package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.study.ranking.StudyAnalyses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Announced shocks in studies. Expected numbers are closed forms, unless a test says otherwise. */
class AnnouncedPathsTest {
    @TempDir
    Path folder;

    @Test
    void anAnnouncedImpulseInALinearModelIsAnOrdinaryShock() {
        Comparison comparison = Fixtures.compare(folder, """
                scenarios: {float: {parameters: {half: 0.495}}, passive: {parameters: {phi: 0.5}}, peg: {define: {regime: peg}}}
                shocks: {slump: {e: -0.1}}
                announced: {known: {e: [-0.1]}}
                scale: 100
                loss: {sets: {a: {y: 3}, b: {y: 1, infl: 1}}}""");
        assertThat(comparison.cells()).hasSize(12);
        Cell known = Fixtures.cell(comparison, "float", "known");
        assertThat(known.loss()).isCloseTo(300 / (1 - 0.99 * 0.99), withinPercentage(1e-8));
        assertThat(known.rank()).isEqualTo(2);
        assertThat(known.irfs().get("y").get(39))
                .isCloseTo(
                        Fixtures.cell(comparison, "float", "slump")
                                .irfs()
                                .get("y")
                                .get(39),
                        within(1e-11));
        assertThat(Fixtures.cell(comparison, "passive", "known").status()).isEqualTo(Status.INDETERMINATE);
    }

    /** Inflation is 4/9 and then 2/3, as u = 1 comes nearer. The price level keeps their sum for ever. */
    @Test
    void newsMovesVariablesAtOnceAndAUnitRootKeepsThemMoved() {
        String study = "announced: {news: {u: {periods: [2, 2], value: 1}}}\nloss: {weights: {p: 1}%s}";
        Cell forEver = Fixtures.compare(folder, study.formatted("")).cells().get(0);
        assertThat(forEver.status()).isEqualTo(Status.NON_STATIONARY);
        assertThat(forEver.irfs().get("infl").get(0)).isCloseTo(4.0 / 9, within(1e-12));
        assertThat(forEver.variance().get("infl")).isCloseTo(52.0 / 81, within(1e-12));
        assertThat(Fixtures.compare(folder, study.formatted(", discount: 0.99"))
                        .cells()
                        .get(0)
                        .loss())
                .isCloseTo(16.0 / 81 + 99 * 100.0 / 81, within(1e-9));
        assertThat(Fixtures.compare(folder, study.formatted(", window: 3"))
                        .cells()
                        .get(0)
                        .loss())
                .isCloseTo(216.0 / 81, within(1e-12));
    }

    @Test
    void thePathIsNonlinearAndOneThatDoesNotExistFailsItsOwnCell() {
        Fixtures.write(folder, "root.mod", "var y; varexo e; model; y = sqrt(e); end; initval; y = 1; e = 1; end;");
        Comparison comparison = Studies.compare(Fixtures.write(folder, "study.yaml", """
                model: root.mod
                announced: {boom: {e: [8, 3]}, bust: {e: [0, -2]}}
                loss: {weights: {y: 1}}"""));
        assertThat(comparison.cells().get(0).loss()).isCloseTo(5, within(1e-12));
        assertThat(comparison.cells().get(1).status()).isEqualTo(Status.NO_PATH);
        assertThat(comparison.cells().get(1).reason()).contains("equation 1", "period 2");
    }

    /** Under commitment x = -(kappa / lambda) times the price level, from a past with no promises to keep. */
    @Test
    void aRamseyPlannerFollowsTheTargetingRule() {
        Fixtures.write(folder, "plan.mod", """
                var p x; varexo u;
                model; p = 0.99*p(+1) + 0.1*x + u; end;
                planner_objective p^2 + 0.25*x^2;
                ramsey_model(planner_discount=0.99);
                """);
        Cell cell = Studies.compare(Fixtures.write(
                        folder, "study.yaml", "model: plan.mod\nannounced: {news: {u: [0, 0, 1]}}\nvariables: [p, x]"))
                .cells()
                .get(0);
        double level = 0;
        for (int t = 0; t < 10; t++) {
            level += cell.irfs().get("p").get(t);
            assertThat(cell.irfs().get("x").get(t)).isNegative().isCloseTo(-0.4 * level, within(1e-10));
        }
    }

    @Test
    void aRequestSurvivesTheWire() {
        Study study = Fixtures.compare(folder, "announced: {a: {e: [0, 1]}}\nloss: {weights: {y: 1}, window: 3}")
                .study();
        assertThat(Json.readRequest(Json.write(study), Study.class)).isEqualTo(study);
        SolveRequest request = new SolveRequest(
                1,
                null,
                null,
                "m@1",
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                null,
                StudyAnalyses.announced(study, "a"));
        assertThat(Json.readRequest(Json.write(request), SolveRequest.class)).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            announced: {a: {ee: [1]}}                                       | Did you mean 'e'
            announced: {a: {e: [0, 0]}}                                     | not zero
            announced: {a: {e: 1}}                                          | a list of values
            announced: {a: {e: {periods: [3, 2], value: 1}}}                | first and the last period
            announced: {a: {e: [1]}}~shocks: {a: {e: 1}}                    | also under 'shocks'
            announced: {a: {e: [1]}}~optimize: {phi: [1.1, 3]}              | 'optimize'
            announced: {a: {e: [1]}}~vary: {grid: {phi: [2, 3]}}            | 'vary'
            """)
    void refusesWhatItCannotDo(String keys, String reason) {
        assertThatThrownBy(() -> Fixtures.compare(folder, keys.replace('~', '\n') + "\nloss: {weights: {y: 1}}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theEmbargoHoldsOilExportsThirtyPercentLowerForTwelveQuarters() throws IOException {
        Files.copy(Fixtures.bundled("iran-bop/model.mod"), folder.resolve("model.mod"));
        String oneRegime = Files.readString(Fixtures.bundled("iran-bop/embargo.yaml"))
                .replaceAll("(?m)^  (fixed_real|floating|managed):.*$", "");
        Comparison comparison = Studies.compare(Fixtures.write(folder, "embargo.yaml", oneRegime));
        List<Double> exports =
                Fixtures.cell(comparison, "fixed", "embargo").irfs().get("yo");
        // Dynare 5.3's perfect_foresight_solver over 800 periods, with tolerances of 1e-10.
        assertThat(Fixtures.cell(comparison, "fixed", "half").loss()).isCloseTo(1309.259554, within(1e-5));
        for (int t = 0; t < exports.size(); t++) {
            assertThat(exports.get(t)).isCloseTo(t < 12 ? -30 * 0.22 : 0, within(1e-6));
        }
    }
}
