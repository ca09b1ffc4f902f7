package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that tests share. */
final class Fixtures {
    /** Under "peg" y is white noise; otherwise it is an AR(1), whose variance is 1 / (1 - rho^2). */
    static final String MODEL = """
            @#ifndef regime
            @#define regime = "float"
            @#endif
            var y (long_name='Output') infl p;
            varexo e u;
            parameters half rho phi;
            half = 0.25; rho = 2*half; phi = 1.5;
            model(linear);
            @#if regime == "peg"
            y = e;
            @#else
            y = rho*y(-1) + e;
            @#endif
            phi*infl = infl(+1) + u;
            p = p(-1) + infl;
            end;
            shocks; var e = 4; var u = 9; end;
            """;

    private Fixtures() {}

    static Path bundled(String path) {
        return Path.of(System.getProperty("saddlepath.root"), "models", path);
    }

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a study of {@link #MODEL}. The model's key is the last line, so the given lines keep their numbers. */
    static Comparison compare(Path folder, String study) {
        write(folder, "model.mod", MODEL);
        return Studies.compare(write(folder, "study.yaml", study + "\nmodel: model.mod\n"));
    }

    static Cell cell(Comparison comparison, String scenario, String shock) {
        return comparison.cells().stream()
                .filter(cell -> cell.scenario().equals(scenario) && cell.shock().equals(shock))
                .findFirst()
                .orElseThrow();
    }

    /** Holds the responses in periods 1, 2, 4 and 8 to four figures given to eight digits. */
    static void assertResponses(Cell cell, String variable, String expected) {
        String[] figures = expected.split(" ", -1);
        assertThat(figures).hasSize(4);
        for (int i = 0; i < figures.length; i++) {
            assertThat(cell.irfs().get(variable).get((1 << i) - 1))
                    .as("%s in period %d", variable, 1 << i)
                    .isCloseTo(Double.parseDouble(figures[i]), withinPercentage(1e-4));
        }
    }
}
