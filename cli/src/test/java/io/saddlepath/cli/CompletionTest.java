package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @ParameterizedTest
    @CsvSource({"compa, compare", "compare --wa, --watch", "registry pu, push"})
    @EnabledOnOs(OS.LINUX)
    void bashCompletesCommandsAndOptions(String typed, String offered) throws Exception {
        Process bash = new ProcessBuilder("bash").start();
        try (Writer script = bash.outputWriter(StandardCharsets.UTF_8)) {
            script.write(Invocation.of("completion", "bash").out());
            script.write("""
                    COMP_LINE='saddlepath %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                    _complete_saddlepath; echo "${COMPREPLY[@]}"
                    """.formatted(typed));
        }
        assertThat(bash.inputReader(StandardCharsets.UTF_8).lines()).containsExactly(offered);
    }

    @Test
    void thePowerShellTableHasNestedCommandsAndAnotherShellIsRefused() {
        assertThat(Invocation.of("completion", "powershell").out())
                .containsPattern("'saddlepath run' = .*'--watch'")
                .contains("'saddlepath registry push' = ");
        assertThat(Invocation.of("completion", "csh").exitCode()).isEqualTo(2);
    }
}
