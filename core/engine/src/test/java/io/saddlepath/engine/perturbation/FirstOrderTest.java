package io.saddlepath.engine.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected rules are closed forms, or are planted by building the model from its solution. */
class FirstOrderTest {
    private static FirstOrder firstOrder(String text, Map<String, Double> parameters) throws NoSolutionException {
        ModelSolver solver = Examples.compile(text);
        ModelState session = solver.start(parameters);
        for (Statement statement : solver.model().file().statements()) {
            session.execute(statement);
        }
        return session.firstOrder();
    }

    @Test
    void bothMethodsGiveTheGrowthModelsExactRule() throws Exception {
        FirstOrder model = firstOrder(Examples.GROWTH + "initval; k = 0.2; c = 0.3; end;", Map.of());
        double k = Math.pow(0.36 * 0.96, 1 / 0.64);
        double c = Math.pow(k, 0.36) - k;
        for (DecisionRule rule : List.of(model.byDoubling().orElseThrow(), model.byQz())) {
            assertThat(rule.system().onStates().data)
                    .containsExactly(new double[] {0.36 * c / k, 0.9 * c, 0.36, 0.9 * k, 0, 0.9}, within(1e-12));
            assertThat(rule.system().onShocks().data).containsExactly(new double[] {c, k, 1}, within(1e-12));
            assertThat(rule.roots().stream().limit(3).mapToDouble(Root::modulus).toArray())
                    .containsExactly(new double[] {0.36, 0.9, 1 / (0.36 * 0.96)}, within(1e-12));
            assertThat(rule.forwardVariables()).isEqualTo(2);
        }
    }

    @Property(tries = 60, seed = "4")
    void theTaylorPrincipleDecidesDeterminacy(@ForAll @DoubleRange(min = 0, max = 3) double phi) throws Exception {
        FirstOrder model = firstOrder(Examples.KEYNESIAN, Map.of("phi", phi));
        if (phi > 1) {
            double inflation = 1 / (1 - 0.99 * 0.5 + 0.1 * (phi - 0.5) / 0.5);
            assertThat(model.solve().system().onShocks().get(1)).isCloseTo(inflation, within(1e-11));
        } else {
            assertThat(catchThrowableOfType(NoSolutionException.class, model::solve)
                            .kind())
                    .isEqualTo(NoSolutionException.Kind.INDETERMINATE);
        }
    }

    /** The model {@code M (I - F L^-1)(I - P L) y = M e} has the solution P, and is determinate if P and F are both stable. */
    private static String planted(DMatrixRMaj p, DMatrixRMaj f, DMatrixRMaj mix) {
        int n = p.numRows;
        List<DMatrixRMaj> byLead = List.of(
                Matrices.scaled(-1, Matrices.times(mix, p)),
                Matrices.times(mix, Matrices.plus(CommonOps_DDRM.identity(n), Matrices.times(f, p))),
                Matrices.scaled(-1, Matrices.times(mix, f)));
        StringBuilder text = new StringBuilder(
                "var" + IntStream.range(0, n).mapToObj(j -> " y" + j).collect(Collectors.joining())
                        + "; varexo e; model(linear);\n");
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < 3 * n; k++) {
                text.append("(")
                        .append(byLead.get(k / n).get(i, k % n))
                        .append(")*y")
                        .append(k % n)
                        .append("(")
                        .append(k / n - 1)
                        .append(") + ");
            }
            text.append("0 = (").append(mix.get(i, 0)).append(")*e;\n");
        }
        return text + "end;";
    }

    /** Triangular, so the roots are the diagonal; some columns are zero, which makes leads and lags singular. */
    private static DMatrixRMaj withRoots(int n, double first, Random random) {
        DMatrixRMaj a = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            boolean absent = random.nextInt(3) == 0;
            for (int i = j; i < n && !absent; i++) {
                a.set(i, j, random.nextDouble(-0.8, 0.8));
            }
        }
        a.set(0, 0, first);
        return a;
    }

    private static DMatrixRMaj mixing(int n, Random random) {
        return Matrices.plus(
                CommonOps_DDRM.identity(n),
                DMatrixRMaj.wrap(
                        n, n, random.doubles((long) n * n, -0.9 / n, 0.9 / n).toArray()));
    }

    @Property(tries = 100, seed = "5")
    void recoversPlantedSolutionsByBothMethods(@ForAll long seed, @ForAll boolean unitRoot) throws Exception {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(7);
        DMatrixRMaj p = withRoots(n, unitRoot ? 1 : 0.5, random);
        FirstOrder model =
                firstOrder(planted(p, Matrices.transposed(withRoots(n, 0.9, random)), mixing(n, random)), Map.of());
        for (DecisionRule rule : List.of(model.solve(), model.byQz())) {
            int[] states = rule.states().stream()
                    .mapToInt(state -> Integer.parseInt(state.name().substring(1)))
                    .toArray();
            assertThat(rule.system().onStates().data).containsExactly(Matrices.columns(p, states).data, within(1e-9));
            assertThat(rule.system().onShocks().get(0)).isCloseTo(1, within(1e-9));
        }
    }

    @Property(tries = 60, seed = "6")
    void aPlantedRootOnTheWrongSideIsNeverAccepted(@ForAll long seed, @ForAll boolean explosive) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(7);
        String text = planted(
                withRoots(n, explosive ? 1.05 : 0.5, random),
                withRoots(n, explosive ? 0.5 : 1.05, random),
                mixing(n, random));
        assertThat(Examples.failure(text).kind())
                .isEqualTo(explosive ? NoSolutionException.Kind.EXPLOSIVE : NoSolutionException.Kind.INDETERMINATE);
    }

    @Test
    void aSingularCurrentMatrixFallsToQz() throws Exception {
        // No equation has today's y: it is whatever makes the expected k half of today's.
        SolvedModel solved = Examples.solve("var k y; varexo e; model(linear); k(+1) = 0.5*k; k = y(-1) + e; end;");
        assertThat(solved.rule().method()).isEqualTo(DecisionRule.Method.QZ);
        assertThat(Examples.response(solved, 1, 3)).containsExactly(new double[] {0.5, 0.25, 0.125}, within(1e-14));
    }

    @Test
    void modelsWithoutLagsOrLeadsAreSolved() throws Exception {
        assertThat(Examples.response(Examples.solve("var y; varexo e; model; 2*y = e; end;"), 0, 2))
                .containsExactly(0.5, 0);
        assertThat(Examples.response(Examples.solve("var y; varexo e; model; y = 0.5*y(+1) + e; end;"), 0, 2))
                .containsExactly(1, 0);
    }

    /** The slow forward root makes doubling take many steps, so the verdict rests on a high power of the transition. */
    @ParameterizedTest
    @CsvSource({"1, true", "1.0000004, true", "1.0000009, true", "1.0000011, false", "1.001, false"})
    void theSameLimitHoldsAfterManyDoublings(String rho, boolean stable) {
        NoSolutionException failure = Examples.failure(
                "var y p; varexo e; model(linear); y = " + rho + "*y(-1) + e; p = 0.99*p(+1) + y; end;");
        assertThat(failure == null).isEqualTo(stable);
    }

    @ParameterizedTest
    @CsvSource({"1.0000009, true", "1.0000011, false", "-1, true"})
    void rootsUpToOneAndAMillionthAreStable(String rho, boolean stable) {
        NoSolutionException failure =
                Examples.failure("var y; varexo e; model(linear); y = (" + rho + ")*y(-1) + e; end;");
        assertThat(failure == null).isEqualTo(stable);
    }

    @Property(tries = 60, seed = "8")
    void refiningKeepsThePlantedSolution(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(7);
        ModelSolver solver = Examples.compile(
                planted(withRoots(n, 0.95, random), Matrices.transposed(withRoots(n, 0.9, random)), mixing(n, random)));
        Doubling doubling = Doubling.converge(new CompanionForm(solver.model())
                        .linearise(solver.steadyState(Map.of()).point()))
                .flatMap(Doubling::refined)
                .orElseThrow();

        assertThat(doubling.candidate().orElseThrow().residual()).isLessThan(1e-13);
        assertThat(doubling.candidate().orElseThrow().keptRoots())
                .anySatisfy(root -> assertThat(root.real()).isCloseTo(0.95, within(1e-10)));
    }

    /** Every count of stable roots is met, and complex pairs lie across the split. The reference is ordered QZ. */
    @Property(tries = 300, seed = "9")
    void theVerdictWithoutQzIsThatOfQz(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(5);
        Supplier<DMatrixRMaj> dense = () ->
                DMatrixRMaj.wrap(n, n, random.doubles((long) n * n, -1.1, 1.1).toArray());
        FirstOrder model = firstOrder(planted(dense.get(), dense.get(), mixing(n, random)), Map.of());

        assertThat(Optional.ofNullable(catchThrowableOfType(NoSolutionException.class, model::solve))
                        .map(NoSolutionException::kind))
                .isEqualTo(Optional.ofNullable(catchThrowableOfType(NoSolutionException.class, model::byQz))
                        .map(NoSolutionException::kind));
    }
}
