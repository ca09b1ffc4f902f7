package io.saddlepath.engine.foresight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.foresight.StackedSystem.Slopes;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The reference is the frontal method, which pivots afresh on the whole stacked matrix. */
class BlockEliminationTest {
    private static ForesightSolver solver(String text) {
        return new ForesightSolver(new ModelSolver(
                        ModFileReader.read("m.mod", SourceFiles.of(Map.of("m.mod", text)), Map.of(), Extent.FORESIGHT))
                .model());
    }

    private static StackedPath atZero(ForesightSolver solver, int variables, int periods) {
        double[] point = solver.equations().model().point(new double[0], new double[variables], new double[1]);
        return solver.course(periods, point, point);
    }

    /** Each equation is dominated by one variable, which is not the one in its own place. */
    private static String sparseModel(int n, Random random) {
        StringBuilder names = new StringBuilder();
        StringBuilder equations = new StringBuilder();
        for (int i = 0; i < n; i++) {
            names.append(" x").append(i);
            equations.append("exp(x").append((i + 1) % n).append(") = 2 + e");
            for (int term = random.nextInt(4); term > 0; term--) {
                equations.append(" + %s*sin(x%d(%d))"
                        .formatted(0.2 * random.nextDouble() - 0.1, random.nextInt(n), random.nextInt(9) - 4));
            }
            equations.append(";\n");
        }
        return "var" + names + "; varexo e; model;\n" + equations + "end;";
    }

    @Property(tries = 60, seed = "21")
    void theStepIsThatOfTheFrontalMethod(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        ForesightSolver solver = solver(sparseModel(n, random));
        StackedSystem system = new StackedSystem(solver.equations());
        Incidence incidence = new Incidence(solver.equations());
        BlockElimination byPeriod = new BlockElimination(incidence);
        // The later paths meet the pivots that were chosen for the earlier ones.
        for (int periods : new int[] {60, 1, 3, 90}) {
            double[][] noise = Rows.zeros(n, periods);
            for (double[] row : noise) {
                Arrays.setAll(row, t -> random.nextDouble());
            }
            StackedPath path = atZero(solver, n, periods).moved(noise, 1);
            Slopes slopes = system.slopes(path);
            double[][] expected = new FrontalElimination(incidence).step(slopes, system.residuals(path));

            double[][] step = byPeriod.step(slopes, system.residuals(path), 0).orElseThrow();

            for (int i = 0; i < n; i++) {
                assertThat(step[i]).containsExactly(expected[i], within(1e-11));
            }
        }
    }

    @Property(tries = 30, seed = "22")
    void sharingFactorsMovesTheStepByAboutTheSlack(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        ForesightSolver solver = solver(sparseModel(n, random));
        StackedSystem system = new StackedSystem(solver.equations());
        Incidence incidence = new Incidence(solver.equations());
        double[][] fading = Rows.zeros(n, 300);
        for (double[] row : fading) {
            Arrays.setAll(row, t -> Math.pow(0.95, t));
        }
        StackedPath path = atZero(solver, n, 300).moved(fading, 1);
        Slopes slopes = system.slopes(path);
        double[][] expected = new FrontalElimination(incidence).step(slopes, system.residuals(path));

        double[][] step = new BlockElimination(incidence)
                .step(slopes, system.residuals(path), 1e-6)
                .orElseThrow();

        for (int i = 0; i < n; i++) {
            assertThat(step[i]).containsExactly(expected[i], within(2e-5)).isNotEqualTo(expected[i]);
        }
    }

    @Test
    void aSingularPeriodIsLeftToTheFrontalMethod() {
        ForesightSolver solver = solver("var x y; varexo e; model; x + y = 0.5*x(-1) + 1; 2*x + 2*y = x(-1) + e; end;");
        StackedSystem system = new StackedSystem(solver.equations());
        StackedPath path = atZero(solver, 2, 20);

        assertThat(new BlockElimination(new Incidence(solver.equations()))
                        .step(system.slopes(path), system.residuals(path), 0))
                .isEmpty();
    }
}
