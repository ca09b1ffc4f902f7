package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The losses are those of Dynare 5.3's occbin_solver on the same model. */
class BoundsTest {
    private static final String MODEL = """
 var y p i d wanted; varexo e; parameters fp ri lower;
 fp = 1.5; ri = 0; lower = -0.01;
 model;
 y = y(+1) - (i - p(+1)) + d;
 p = 0.99*p(+1) + 0.1*y;
 d = 0.7*d(-1) + e;
 wanted = ri*wanted(-1) + (1 - ri)*fp*p;
 [name='rule', relax='zlb'] i = wanted;
 [name='rule', bind='zlb'] i = lower;
 end;
 occbin_constraints; name 'zlb'; bind wanted <= lower; relax wanted > lower; end;
 shocks; var e; stderr 0.005; end;
 """;
    private static final String STUDY = "model: m.mod\nscale: 100\nloss: {weights: {p: 1, y: 0.25}}\n";
    private static final String RULES =
            STUDY + "scenarios: {hawk: {parameters: {fp: 4}}, makeup: {parameters: {fp: 4, ri: 0.8}}}\n";

    @TempDir
    Path folder;

    private Comparison compare(String study) throws IOException {
        Files.writeString(folder.resolve("m.mod"), MODEL);
        return Studies.compare(Files.writeString(folder.resolve("s.yaml"), study));
    }

    private RunReport run(String text) throws IOException {
        return ModFiles.run(Files.writeString(folder.resolve("m.mod"), text), Map.of());
    }

    @Test
    void cellsAreRankedOnTheirPaths() throws IOException {
        List<Cell> cells =
                compare(RULES + "shocks: {slump: {e: -0.03}, boom: {e: 0.03}}").cells();
        assertThat(cells.stream().limit(3).mapToDouble(Cell::loss).toArray())
                .containsExactly(new double[] {13.15591981, 9.619280731, 3.324242496}, within(1e-7));
        assertThat(cells).extracting(Cell::rank).containsExactly(2, 1, 1, 2);
        assertThat(cells.get(0).binds().get("zlb")).startsWith(1, 2, 3);
        assertThat(cells.get(2).binds().get("zlb")).isEmpty();
    }

    @Test
    void aPathDoesNotDependOnThePathsBeforeIt() throws IOException {
        String small = "shocks(surprise, overwrite); var e; periods 1; values -0.02; end;\noccbin_solver;\n";
        String large = small.replace("-0.02", "-0.04");
        List<Step> steps = run(MODEL + small + large + "fp = 3;\n" + large).steps();
        assertThat(((PathStep) steps.get(1)).paths())
                .isEqualTo(((PathStep) run(MODEL + large).steps().get(0)).paths());
        assertThat(((PathStep) steps.get(2)).paths())
                .isEqualTo(((PathStep) run(MODEL + "fp = 3;\n" + large).steps().get(0)).paths())
                .isNotEqualTo(((PathStep) steps.get(1)).paths());
    }

    @Test
    void aGridOverTheSizeOfAShockFindsWhereTheRankingFlips() throws IOException {
        Comparison comparison = compare(RULES + "shocks: {slump: {e: -0.03}}\nvary: {grid: {size slump: [0.1, 1]}}");
        double flip = comparison.grid().flips().get(0).value();
        List<Cell> there =
                compare(RULES + "shocks: {slump: {e: " + -0.03 * flip + "}}").cells();
        assertThat(there.get(0).loss() / there.get(1).loss()).isCloseTo(1, within(1e-4));
    }

    @Test
    void aSimulationHasItsErrorAndTheSameShocksForAll() throws IOException {
        Comparison comparison = compare(
                STUDY + "scenarios: {far: {parameters: {lower: -9}}, same: {parameters: {lower: -8}}, near: {}}");
        List<Cell> all = comparison.cells().stream()
                .filter(cell -> cell.shock().equals("all"))
                .toList();
        // Where the bound is out of reach, the variance is the sum of the squared responses.
        assertThat(all.get(0).loss())
                .isEqualTo(all.get(1).loss())
                .isCloseTo(
                        comparison.cells().get(0).loss(),
                        within(3 * all.get(0).simulated().standardError()));
        assertThat(all.get(2).simulated().bindingShare().get("zlb")).isBetween(0.02, 0.3);
        assertThat(all.get(2).loss()).isGreaterThan(all.get(0).loss());
    }

    @Test
    void aRuleIsSearchedForUnderTheBound() throws IOException {
        Cell best = compare(
                        STUDY
                                + "scenarios: {rule: {parameters: {fp: 4}}}\noptimize: {ri: [0, 0.95]}\nshocks: {slump: {e: -0.03}}")
                .cells()
                .get(0);
        assertThat(best.loss()).isLessThanOrEqualTo(9.619280731);
        assertThat(best.binds().get("zlb")).isNotEmpty();
    }

    @Test
    void aBoundThatNeverLetsGoIsAReasonAndNoPath() throws IOException {
        RunReport run = run(MODEL
                + "shocks(surprise); var e; periods 1; values -0.03; end; occbin_solver(simul_check_ahead_periods=2);");
        assertThat(run.status()).isEqualTo(Status.NO_PATH);
        assertThat(run.problem().message()).contains("zlb binds until the end of the 2 periods");
    }

    @Test
    void whatCannotHonourTheBoundIsRefused() {
        assertThatThrownBy(() -> compare(RULES + "welfare: {utility: '-y^2', discount: '0.99', consumption: y}"))
                .hasMessageContaining("occbin_constraints");
    }

    @Test
    void complementarityGivesTheSamePathInALinearModel() throws IOException {
        String tagged =
                MODEL.replace("name='rule', relax='zlb'", "mcp='i > lower'").replaceAll("(?m)^(\\[name|occbin).*", "");
        Step.Foresight path =
                (Step.Foresight) run(tagged + "shocks; var e; periods 1; values -0.03; end; simul(periods=80, lmmcp);")
                        .steps()
                        .get(0);
        assertThat(path.paths().get("y").get(0)).isCloseTo(-0.08247795468, within(1e-9));
    }

    /** In a linear model that is the simulation of the first-order solution, under the same draws. */
    @Test
    void anExtendedPathExpectsNoFurtherShock() throws IOException {
        List<Step> steps = run(MODEL + "stoch_simul(order=1, periods=6, drop=0); extended_path(periods=6);")
                .steps();
        for (int t = 0; t < 6; t++) {
            assertThat(((PathStep) steps.get(1)).paths().get("y").get(t))
                    .isCloseTo(
                            ((Step.StochasticSimulation) steps.get(0))
                                    .paths()
                                    .get("y")
                                    .get(t),
                            within(1e-12));
        }
    }

    /** The closed form is y = the sum of 0.5^k times the e that is expected k periods on. */
    @Test
    void expectationsAreRevisedWhenNewsArrives() throws IOException {
        PathStep path = (PathStep) run("""
 var y; varexo e; model; y = 0.5*y(+1) + e; end;
 shocks; var e; periods 3; values 8; end;
 shocks(learnt_in=2); var e; periods 3; add -4; end;
 endval(learnt_in=4); e += 1; end;
 perfect_foresight_with_expectation_errors_setup(periods=5);
 perfect_foresight_with_expectation_errors_solver;
 """).steps().get(0);
        assertThat(path.paths().get("y")).containsExactly(2.0, 2.0, 4.0, 2.0, 2.0);
    }
}
