package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsrOutputTest {
    /** The loss (1 - phi)^2 falls up to the bound, where it is 0.25. */
    @Test
    void printsTheRuleBeforeItsTables(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.mod"), """
                var y; varexo u; parameters phi; phi = 0.1;
                model; y = (1 - phi)*u; end; shocks; var u = 1; end;
                optim_weights; y 1; end; osr_params phi; osr_params_bounds; phi, 0, 0.5; end;
                osr(opt_algo=9);
                """);
        assertThat(Invocation.of("run", file.toString()).out())
                .containsSubsequence(
                        "Optimal rule (line 4)",
                        "phi",
                        "0.5",
                        "objective is 0.25",
                        "phi is at its upper bound",
                        "Moments");
    }
}
