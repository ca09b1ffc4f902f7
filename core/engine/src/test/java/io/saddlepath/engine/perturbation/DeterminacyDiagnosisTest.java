package io.saddlepath.engine.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import org.junit.jupiter.api.Test;

/** Each way of having no unique solution gets its own message. Roots are closed forms. */
class DeterminacyDiagnosisTest {
    @Test
    void aPassiveRuleIsIndeterminate() {
        assertThat(Examples.failure(Examples.KEYNESIAN + "phi = 0.5;"))
                .hasMessageContainingAll(
                        "indeterminate",
                        "1 unstable root for 2 forward-looking variables (x and infl)",
                        "stable root 0.824057",
                        "Taylor principle")
                .hasMessageNotContaining("mistimed");
    }

    @Test
    void theExplosiveRootIsTheStatesNotTheOneNearestOne() {
        assertThat(Examples.failure("var p b; varexo e; model(linear); p = 0.99*p(+1) + b; b = 1.5*b(-1) + e; end;"))
                .hasMessageContainingAll(
                        "explosive",
                        "2 unstable roots for 1 forward-looking variable (p)",
                        "1.0101 and 1.5",
                        "root 1.5 looks out of place; it belongs mainly to b.");
    }

    @Test
    void aStockWithALeadIsCalledMistimed() {
        String model = """
                var c k y; varexo e;
                model;
                1/c = 0.96*(0.3*y(+1)/k(+1) + 0.9)/c(+1);
                y = exp(e)*k^0.3;
                k(+1) = 0.9*k + y - c;
                end; initval; k = 3; c = 1; y = 1.4; end;
                """;
        assertThat(Examples.failure(model))
                .hasMessageContainingAll("k looks like a mistimed stock: line 5", "predetermined_variables k;");
    }

    @Test
    void matchingCountsWithRootsInTheWrongBlocksAreARankFailure() {
        NoSolutionException failure =
                Examples.failure("var b p; varexo e; model(linear); b = 2*b(-1) + e; p = 2*p(+1); end;");
        assertThat(failure.kind()).isEqualTo(NoSolutionException.Kind.RANK_FAILURE);
        assertThat(failure)
                .hasMessageContainingAll(
                        "1 unstable root for 1 forward-looking variable",
                        "The counts match",
                        "mainly to b",
                        "mainly to p");
    }

    @Test
    void dependentEquationsAreNamed() {
        NoSolutionException failure = Examples.failure(
                "var a b z; varexo e; model(linear);\nz = 0.5*z(-1) + e;\na + b = z;\n2*a + 2*b = z(-1) + 2*e; end;");
        assertThat(failure.kind()).isEqualTo(NoSolutionException.Kind.RANK_FAILURE);
        assertThat(failure)
                .hasMessageContainingAll(
                        "equation 1 (line 2), equation 2 (line 3) and equation 3 (line 4) are dependent",
                        "nothing determines a and b");
    }

    @Test
    void anInfiniteDerivativeIsNamed() {
        assertThat(Examples.failure("var y z; varexo e; model; z = e; y = sqrt(z(-1)); end;"))
                .hasMessageContaining("by z(-1) is -Infinity at z = 0");
    }
}
