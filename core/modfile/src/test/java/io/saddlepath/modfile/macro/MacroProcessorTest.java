package io.saddlepath.modfile.macro;

import static io.saddlepath.modfile.Reading.MAIN;
import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.fault;
import static io.saddlepath.modfile.Reading.files;
import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.modfile.text.SourceText;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroProcessorTest {
    private static String expand(String text, String... others) {
        ExpandedText expanded = new MacroProcessor(new SourceText(MAIN, text), files(text, others), Map.of()).expand();
        expanded.requireComplete();
        return expanded.text();
    }

    private static ModFile readWith(Map<String, String> defines, String text, String... others) {
        return ModFileReader.read(MAIN, files(text, others), defines, Extent.FIRST_COMPUTATION);
    }

    /** The expected text is what Dynare 5.3's preprocessor writes, or what its manual shows. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            -2^2 => -4
            2^-1 => 0.5
            1/3 => 0.333333333333333
            100000 => 100000
            1e15 => 1e+15
            0.00001 => 1e-05
            123456789012345678 => 1.23456789012346e+17
            1:3+1 => [1, 2, 3, 4]
            6:-2.1:-1 => [6, 3.9, 1.8, -0.3]
            0:0.1:0.3 => [0, 0.1, 0.2]
            3:1 => []
            [1:2] => [[1, 2]]
            [1,2]|[3]&[3] => [1, 2, 3]
            [1,1,2]|[2,2,3] => [1, 1, 2, 3]
            [1,1,2]&[2,2,1] => [2, 2, 1]
            [1,"1",2]-[1] => [1, 2]
            [1,2]*[3,4]*[5] => [(1, 3, 5), (1, 4, 5), (2, 3, 5), (2, 4, 5)]
            !1==0 => false
            1<2==true => true
            true==1 => false
            1 in 1:3 => true
            1==1 in [true] => false
            0 && x => false
            1 || x => true
            "a"+"}" => a}
            "a"<"b" => true
            (1,) => (1)
            mod(-1,3) => -1
            round(-2.5) => -3
            normcdf(1,0,1) => 0.841344746068543
            gamma(5) => 24
            LENGTH([1]) => 1
            sum(1:4) => 10
            isempty([]) && isstring("") && !defined(x) => true
            (bool)"false" => false
            (bool) 0 && true => false
            (real) "1" + 2 => 3
            (string) (3 + 4) + "x" => 7x
            (array) 5 + (array) 6 => [5, 6]
            [ i in 1:5 when mod(i,2) == 0 ] => [2, 4]
            [ i^2 for i in 1:5 when mod(i,2) == 0] => [4, 16]
            [ (j, i+1) for (i,j) in (1:2)^2 ] => [(1, 2), (2, 2), (1, 3), (2, 3)]
            """)
    void evaluatesAsDynareDoes(String expression, String expected) {
        assertThat(expand("@{" + expression + "}")).isEqualTo(expected);
    }

    @Test
    void followsDirectives() {
        assertThat(expand("""
                        @#define v = [4, 5, \\\\
                            6] // continued
                        @#define s = "word"
                        @#define flag
                        @#define f(x) = x + s[2:3]
                        @{v[1,3]} @{v[2:2]} @{f("c")} @{flag}
                        @# for (i, j) in [1, 2] * [1, 2] when i <= j
                          @#if i == 2
                        two
                          @#elseif j == 2
                        mixed
                          @#else
                        one
                          @#endif
                        @# endfor
                        @#ifdef missing
                        no
                        @#endif
                        // @#error "a comment"
                        """)).isEqualTo("[4, 6] 5 cor 1\none\nmixed\ntwo\n// @#error \"a comment\"\n");
    }

    @Test
    void findsIncludesAlongThePath() {
        assertThat(expand(
                        "@#includepath \"lib\"\n@#include \"a\" + \".mod\"\n@#include \".\\sub\\b.mod\"\n",
                        "lib/a.mod",
                        "A",
                        "sub/b.mod",
                        "@#include \"c.mod\"\n",
                        "sub/c.mod",
                        "C\n"))
                .isEqualTo("A\nC\n");
    }

    @Test
    void locatesFaultsInTheOriginalFile() {
        String main = "var y_long;\nmodel;\n@#for c in [\"long\"]\n@#include \"eq.mod\"\n@#endfor\nend;\n";
        assertThat(fault(main, "eq.mod", "\ny_@{c} = oops;\n")).startsWith("eq.mod:2:10: unknown name 'oops'");
        assertThat(fault(main, "eq.mod", "1 = @{c + c};\n")).startsWith("eq.mod:1:5: unknown name 'longlong'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            @#define regime = 1~@{regim} => 2:3: unknown macro variable 'regim'; did you mean 'regime'?
            @#if 1~a = 1; => 1:1: this @#if is never closed; add @#endif
            @#for i in 1:2~@#endif => 1:1: this @#for is never closed; add @#endfor
            @#endif => 1:1: this @#endif has no @#if before it
            @#if 0~@#else~@#else~@#endif => 3:1: this @#else follows an @#else
            @#defne x = 1 => 1:1: unknown macro directive '@#defne'; did you mean 'define'?
            @#define x = 1; => 1:15: a macro directive ends with its line; remove the ';'
            @#define x = 'a' => 1:14: in this macro expression, expected a string in double quotes
            @{1 + "a"} => 1:5: the macro operator '+' does not apply to a number and a string
            @#define v = [1]~@{v[2]} => 2:4: there is no element 2 in an array of length 1
            @#include "gone.mod" => 1:1: cannot find the included file 'gone.mod'
            @#error "choose a regime" => 1:1: the file stops here with @#error: choose a regime
            // --+ options: exclude_eqs=a +-- => 1:1: no equation has the tag name='a'
            """)
    void explainsFaults(String text, String expected) {
        assertThat(fault(text.replace('~', '\n'))).startsWith("m.mod:" + expected);
    }

    @Test
    void givenValuesAreExpressionsOrBareWords() {
        String text = MODEL + "@#if regime == \"peg\"\na = @{sum(v)};\n@#endif\n";
        assertThat(values(readWith(Map.of("regime", "peg", "v", "[1, -2.5E0]"), text)))
                .containsEntry("a", -1.5);
        assertThatThrownBy(() -> readWith(Map.of("regime", "peg", "v", "[1,"), text))
                .hasMessageContaining("the value '[1,' given for 'v' is not valid");
    }

    @Test
    void aGivenValueReplacesTheFirstDefinitionOnly() {
        String once = MODEL + "@#define x = 1\na = @{x};\n";
        ModFile file = readWith(Map.of("x", "2"), once);
        assertThat(values(file)).containsEntry("a", 2.0);
        assertThat(file.notices()).singleElement().asString().startsWith("m.mod:2:1: the value given for 'x'");
        assertThatThrownBy(() -> readWith(Map.of("x", "2"), once + "@#define x = 3\n"))
                .hasMessageStartingWith("m.mod:4:1: this would overwrite the value given");
    }

    @Test
    void aGuardedDefinitionIsTheFirstOne() {
        String guarded = MODEL + "@#ifndef x\n@#define x = 1\n@#endif\na = @{x};\n";
        assertThat(readWith(Map.of("x", "2"), guarded).notices()).isEmpty();
        assertThatThrownBy(() -> readWith(Map.of("x", "2"), guarded + "@#define x = 3\n"))
                .hasMessageContaining("would overwrite");
    }

    @Test
    void refusesAGivenValueThatNothingReads() {
        String text = MODEL + "@#define regime = 1\n@#if regime == 2\n@#include \"peg.mod\"\n@#endif\n";
        assertThatThrownBy(() -> readWith(Map.of("regim", "2"), text))
                .hasMessageEndingWith("the model never reads it; did you mean 'regime'?");
        assertThat(readWith(Map.of("band", "2"), text, "peg.mod", "a = @{band};")
                        .statements())
                .isEmpty();
    }

    @Test
    void firstLineOptionsYieldToTheCaller() {
        String text = "// --+ options: nograph, -Dv=[1,2] -Dw=10 +--\n" + MODEL + "a = @{sum(v) + w};";
        assertThat(values(read(text))).containsEntry("a", 13.0);
        assertThat(values(readWith(Map.of("w", "20"), text))).containsEntry("a", 23.0);
    }
}
