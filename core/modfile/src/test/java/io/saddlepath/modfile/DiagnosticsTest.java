package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.fault;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables ~ stands for a line break. */
class DiagnosticsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            var y c~varexo e; => 1:8
            parameters a // first~~a = 1; => 1:13
            parameters a b;~a = 1 /* one */~b = 2; => 2:6
            var y c;~model~y = 1; => 2:6
            var y c;~model;~y = c(-1)~c = 1;~end; => 3:10
            var y c;~model;~y = 1 +~  c~-c = 1;~end; => 4:4
            var y c;~model;~y = c~(1 - y) * c = 1;~end; => 3:6
            var y c;~model;~y = c~[name='c'] c = 1;~end; => 3:6
            var y;~model;~y = 1~end; => 3:6
            var y;~model;~y = 1;~end~steady; => 4:4
            varexo e;~shocks;~var e~stderr 1;~end; => 3:6
            var y;~varobs y~stoch_simul; => 2:9
            var y;~stoch_simul(order=1) y => 2:23
            """)
    void placesAMissingSemicolonAtTheEndOfItsLine(String text, String place) {
        assertThat(fault(text.replace('~', '\n')))
                .isEqualTo("m.mod:" + place + ": missing ';' at the end of this line");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            var output;~model; outptu = 1; end; => 2:8: unknown name 'outptu'; did you mean 'output'?
            var y;~h = 1;~model; y = h; end; => 3:12: unknown name 'h'; it has a value, but the model needs it listed
            var y;~model; y = sqr(y); end; => 2:12: 'sqr' is not a built-in function; did you mean 'sqrt'?
            var y c;~model; y = 1; end; => 2:1: the model has 1 equation for 2 endogenous variables; no equation mentions 'c'
            var y;~model; y = 1; y = 2; end; => 2:1: the model has 2 equations for 1 endogenous variable; remove an equation
            var y c;~model; #l = c; y = 1; y = 2; end; => 1:7: no equation mentions 'c'
            var y;~model; [static] y = 1; end; => 2:1: the model has 1 [static] but 0 [dynamic]
            var y;~parameters y; => 2:12: 'y' is already declared as an endogenous variable at m.mod:1:5
            var y;~model; #y = 1; => 2:9: 'y' is already declared or defined
            var y;~model; #l = y; y = l(1); end; => 2:20: the # definition 'l' cannot have a lead or lag
            var y;~model; y = 1;~initval; y = 1; end; => 2:1: this model block is never closed; add 'end;'
            var y;~model; y = (1 + y; end; => 2:12: this '(' is never closed
            var y;~model; y = 1 + y); end; => 2:17: this ')' has no '(' to match
            var y;~model; y = 2 y; end; => 2:14: expected an operator such as '*', or ';', but found 'y'
            var y;~model; y = y(1 - y); end; => 2:13: after 'y', brackets hold a lead or lag such as (-1); to multiply, add '*'
            var y;~model; y = y^2^3; end; => 2:15: a^b^c is ambiguous
            var y;~model; y = max(y); end; => 2:12: 'max' takes 2 argument(s), not 1
            var y;~model; y = 1 − y; end; => 2:14: expected ';' but found '−' (U+2212)
            var y;~model(liner); => 2:7: the option 'liner' of model is not supported; did you mean 'linear'?
            var y; /* note~model; => 1:8: this comment is never closed
            var y (long_name='Output);~model; => 1:18: expected text in single quotes but found ''', which is never closed
            close all; var y; => 1:12: 'var' must start its own line
            paramters a; => 1:1: unknown command 'paramters'; did you mean 'parameters'?
            var y;~y = 1; => 2:1: 'y' is an endogenous variable, not a parameter
            var y; => 1:7: there is no model block
            var y r;~model; y = r; end;~steady_state_model; y = r; end;~ramsey_model; => 4:1: the planner has no objective
            """)
    void explainsFaultsOfTheModel(String text, String expected) {
        assertThat(fault(text.replace('~', '\n'))).startsWith("m.mod:" + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            share = 1;~a = shares; => 3:5: unknown name 'shares'; did you mean 'share'?
            initval; a = 1; end; => 2:10: 'a' is a parameter; expected a variable or a shock
            initval(all_values_required); y = 1; end; => 2:1: all_values_required is set, but 'e' gets no value
            shocks; var ee = 1; end; => 2:13: unknown name 'ee'; did you mean 'e'?
            shocks; var e = 1; var e; stderr 2; end; => 2:20: the size of 'e' is given twice
            shocks; var e = 1;~stoch_simul; => 2:1: this shocks block is never closed
            steady_state_model; t = y; y = 0; end; => 2:25: 'y' is used before steady_state_model gives it a value
            h = 1;~steady_state_model; y = h; end; => 3:25: unknown name 'h'; assign it earlier in this block
            steady_state_model; e = 1; end; => 2:21: 'e' is a shock, which steady_state_model cannot set
            stoch_simul e; => 2:13: 'e' is a shock; expected an endogenous variable
            stoch_siml(order=1); => 2:1: unknown command 'stoch_siml'; did you mean 'stoch_simul'?
            v = [1 2~steady; => 2:5: this '[' is never closed
            """)
    void explainsFaultsAfterTheModel(String text, String expected) {
        assertThat(fault(MODEL + text.replace('~', '\n'))).startsWith("m.mod:" + expected);
    }
}
