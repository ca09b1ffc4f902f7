package io.saddlepath.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Values;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfinementTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        while true, end                              | limit of 200000 steps
        while true, try, x = 1; catch, end, end      | limit of 200000 steps
        f = @(f) f(f); f(f)                          | nested beyond the limit
        x = zeros(1e5);                              | limit of 20000000 elements
        x = 1:1e12;                                  | limit of 20000000 elements
        x = 'ab'; while true, x = [x x]; end         | limit
        x = system('true');                          | system
        if getenv('HOME'), return, end | getenv
        try, unix('true'); catch, end                | unix
        load ../secret.mat                           | outside the model's folder
        load('/data/secret.mat')                     | outside the model's folder
        """)
    void codeThatOverreachesIsStopped(String code, String reason) {
        assertThatThrownBy(() -> Sessions.after(code, Map.of()))
                .isInstanceOf(MatlabException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anErrorNamesEachCallThatLedToIt() {
        Map<String, String> files = Map.of(
                "outer.m", "function r = outer(a)\nr = inner(a);", "inner.m", "function r = inner(a)\n\nr = a(5);");
        MatlabException fault =
                (MatlabException) catchThrowable(() -> Sessions.after("x = 1;\nif x\n y = outer(x);\nend", files));
        assertThat(fault.describe()).endsWith("(at inner.m:3, from outer.m:2, from main.m:3)");
    }

    @Test
    void aMissingFunctionTaintsOnlyWhatDependsOnIt() {
        Interpreter interpreter = Sessions.after("a = 1; a = wavelet(2); b = a + 1; c = 3;", Map.of());
        assertThat(Values.matrix(interpreter.variable("c").orElseThrow()).scalar())
                .isEqualTo(3);
        assertThatThrownBy(() -> interpreter.variable("b")).hasMessageContaining("wavelet");
    }
}
