package io.saddlepath.engine.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.simulation.Trajectories;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelevantPartTest {
    /** Nothing reads the growth rate, the forecast or the debt, and only the debt reads the price level. */
    private static final String WITH_INDICATORS = """
            var x infl u price debt growth forecast; varexo eu ed; parameters phi carry weight discount;
            phi = 1.5; carry = 0.9; weight = 1; discount = 0.5;
            model(linear);
            x = x(+1) - (phi*infl - infl(+1));
            infl = 0.99*infl(+1) + 0.1*x + u;
            u = 0.6*u(-1) + eu;
            price = price(-1) + infl;
            debt = carry*debt(-1) - price + x(+2) + ed;
            weight*growth = x - x(-4);
            forecast = discount*forecast(+1) + infl;
            end;
            steady_state_model; x = 0; infl = 0; u = 0; price = 0; debt = 0; growth = 0; forecast = 0; end;
            """;

    /** The reference is the whole solution, in which the processes u, v and w are kept. */
    @Property(tries = 100, seed = "7")
    void leavingOutUnmovedProcessesChangesNoResponseAndHidesNoRoot(@ForAll long seed) throws Exception {
        ModelSolver solver = Examples.compile("""
                var x infl u v w k; varexo eu ev ew; parameters phi ru rv rw spill;
                model(linear);
                x = x(+1) - (phi*infl - infl(+1)) + v(+1) - v + 0.1*k(-1);
                infl = 0.99*infl(+1) + 0.1*x + u + w(-1);
                k = 0.5*k(-1) - 0.2*x;
                u = ru*u(-1) + eu;
                v = rv*v(-1) + spill*u(-1) + ev;
                w = rw*w(-1) + ew;
                end;
                """);
        Random random = new Random(seed);
        Map<String, Double> values = Map.of(
                "phi",
                random.nextDouble(0.5, 3),
                "ru",
                random.nextDouble(1.1),
                "rv",
                random.nextDouble(1.1),
                "rw",
                random.nextDouble(1.1),
                "spill",
                (double) random.nextInt(2));
        int shock = random.nextInt(3);
        Optional<ModelSolver.Responses> quick = solver.responses(values, List.of(shock), List.of(0, 1, 2, 3, 4, 5));
        StateSpace whole;
        try {
            whole = solver.solve(values).rule().system();
        } catch (NoSolutionException e) {
            assertThat(quick).isEmpty();
            return;
        }
        assertThat(Trajectories.impulseResponse(quick.orElseThrow().system(), Matrices.column(1), 20).data)
                .containsExactly(
                        Trajectories.impulseResponse(whole, Matrices.columns(CommonOps_DDRM.identity(3), shock), 20)
                                .data,
                        within(1e-9));
    }

    /** Three variables are led in two equations and three lagged in one. The reference is the whole solution. */
    @Property(tries = 150, seed = "10")
    void combiningLeadsAndLagsChangesNoResponseAndNoVerdict(@ForAll long seed) throws Exception {
        ModelSolver solver = Examples.compile("""
                var x y z k; varexo e; parameters a b c d units;
                model(linear);
                x = a*x(+1) + b*y(+1) - 0.2*z(+1) + 0.3*k + e;
                units*y = units*(0.3*x(+1) + c*z(+1) - 0.4*y(+1) + 0.5*x);
                z = 0.5*x - y + 0.2*k(-1);
                k = d*k(-1) + 0.2*x(-1) - a*y(-1) + 0.1*z(-1);
                end;
                """);
        Random random = new Random(seed);
        Map<String, Double> values = Map.of(
                "a",
                random.nextDouble(-1, 1),
                "b",
                random.nextDouble(-1, 1),
                "c",
                random.nextDouble(-1, 1),
                "d",
                random.nextDouble(1.3),
                "units",
                Math.pow(10, random.nextInt(-6, 7)));
        Optional<ModelSolver.Responses> quick = solver.responses(values, List.of(0), List.of(0, 1, 2, 3));
        StateSpace whole;
        try {
            whole = solver.solve(values).rule().system();
        } catch (NoSolutionException e) {
            assertThat(quick).isEmpty();
            return;
        }
        assertThat(quick.orElseThrow().system().transition().numRows).isEqualTo(2);
        assertThat(Trajectories.impulseResponse(quick.orElseThrow().system(), Matrices.column(1), 20).data)
                .containsExactly(Trajectories.impulseResponse(whole, Matrices.column(1), 20).data, within(1e-9));
    }

    /** The reference is the whole solution. */
    @Property(tries = 200, seed = "11")
    void leavingOutUnreadVariablesChangesNoResponseAndNoVerdict(@ForAll long seed) throws Exception {
        ModelSolver solver = Examples.compile(WITH_INDICATORS);
        Random random = new Random(seed);
        Map<String, Double> values = Map.of(
                "phi", random.nextDouble(0.7, 3), "carry", random.nextDouble(1.2), "discount", random.nextDouble(1.2));
        List<Integer> all = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));
        Collections.shuffle(all, random);
        List<Integer> wanted = List.copyOf(all.subList(0, 1 + random.nextInt(3)));
        int shock = random.nextInt(2);
        Optional<ModelSolver.Responses> quick = solver.responses(values, List.of(shock), wanted);
        StateSpace whole;
        try {
            whole = solver.solve(values).rule().system();
        } catch (NoSolutionException e) {
            assertThat(quick).isEmpty();
            return;
        }
        if (quick.isEmpty()) {
            // An explosive debt may pin down the price level, as in Leeper (1991), which only the whole model shows.
            assertThat(values.get("carry")).isGreaterThan(1);
            assertThat(values.get("phi")).isLessThan(1);
            return;
        }
        StateSpace expected =
                whole.observing(wanted.stream().mapToInt(Integer::intValue).toArray());
        assertThat(Trajectories.impulseResponse(quick.orElseThrow().system(), Matrices.column(1), 20).data)
                .containsExactly(
                        Trajectories.impulseResponse(expected, Matrices.columns(CommonOps_DDRM.identity(2), shock), 20)
                                .data,
                        within(1e-8));
    }

    @Test
    void keepsOnlyTheStatesThatTheWantedVariablesDependOn() throws Exception {
        StateSpace system = Examples.compile(WITH_INDICATORS)
                .responses(Map.of(), List.of(0), List.of(1, 0))
                .orElseThrow()
                .system();

        assertThat(system.transition().data).containsExactly(new double[] {0.6}, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"carry, 1.01", "weight, 0", "discount, 1.1"})
    void aFaultInAnUnreadVariableIsLeftToTheWholeModel(String parameter, double value) throws Exception {
        assertThat(Examples.compile(WITH_INDICATORS).responses(Map.of(parameter, value), List.of(0), List.of(0)))
                .isEmpty();
    }

    @Test
    void aModelMayHaveNoRelevantPart() throws Exception {
        StateSpace system = Examples.compile("var y; varexo e; model(linear); y = 0.5*y(-1) + e; end;")
                .responses(Map.of(), List.of(0), List.of())
                .orElseThrow()
                .system();

        assertThat(system.variableCount()).isZero();
    }
}
