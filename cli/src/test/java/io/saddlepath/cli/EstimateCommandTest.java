package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimateCommandTest {
    @TempDir
    Path folder;

    private String model;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "date,y\n1399Q3,1\n1399Q4,2\n1400Q1,\n1400Q2,0.5\n");
        model = Files.writeString(folder.resolve("m.mod"), """
                var y; varexo e; parameters rho;
                model(linear); y = rho*y(-1) + e; end;
                shocks; var e = 1; end;
                estimated_params; rho, @{start}, normal_pdf, 0, 1; end;
                varobs y;
                estimation(datafile=d);
                """).toString();
    }

    @Test
    void evaluateGivesTheDensitiesOfTheTransformedData() throws IOException {
        Invocation run =
                Invocation.of("estimate", model, "-Dstart=0", "--evaluate", "--json", "--transform", "y=log,times:2");

        // Three independent standard normal values, 0 and plus and minus 2 log 2, and the prior at its mean.
        double likelihood = -1.5 * Math.log(2 * Math.PI) - 4 * Math.log(2) * Math.log(2);
        assertThat(run.json().get("logLikelihood").asDouble()).isCloseTo(likelihood, within(1e-12));
        assertThat(run.json().get("logPosterior").asDouble())
                .isCloseTo(likelihood - 0.5 * Math.log(2 * Math.PI), within(1e-12));
        assertThat(run.err()).doesNotContain("Wrote");
    }

    @Test
    void samplingPrintsTheTableAndWritesTheReport() throws IOException {
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(
                "estimate",
                model,
                "-Dstart=0.5",
                "--draws",
                "400",
                "--chains",
                "3",
                "--seed",
                "4",
                "--out",
                out.toString());

        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains("periods 1399Q3 to 1400Q2", "400 draws", "90% HPD", "modified harmonic mean", "seed 4");
        assertThat(out.resolve("report.html"))
                .content()
                .contains(
                        "Prior and posterior densities",
                        "Traces",
                        "Brooks and Gelman",
                        "Historical shock decomposition",
                        "credible bands",
                        "Forecasts")
                .doesNotContain("NaN");
        assertThat(out.resolve("forecasts.csv")).content().contains("y,1400Q3,");
        assertThat(Json.readResult(Files.readAllBytes(out.resolve("posterior.json")), PosteriorDraws.class)
                        .draws()
                        .get("rho"))
                .hasSize(600);
    }

    @Test
    void failuresHaveTheirExitCodes() throws IOException {
        Invocation explosive = Invocation.of("estimate", model, "-Dstart=2", "--evaluate", "--json");
        Invocation unwritable = Invocation.of("estimate", model, "-Dstart=0", "--out", model);

        assertThat(explosive.exitCode()).isEqualTo(3);
        assertThat(explosive.json().get("status").asText()).isEqualTo("explosive");
        assertThat(unwritable.exitCode()).isEqualTo(2);
        assertThat(unwritable.out()).as("refused before the sampling").isEmpty();
        assertThat(Invocation.of("run", model, "-Dstart=0").out()).contains("== Estimation (line 6)");
    }
}
