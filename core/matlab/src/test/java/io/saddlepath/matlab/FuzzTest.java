package io.saddlepath.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.MatlabException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged code must end in a value or a MatlabException, within the step limit. */
class FuzzTest {
    private static final String[] PIECES =
            "( ) [ ] { } ' \" ; , : @ . ... % = == ~ end if for while function try catch 1e9 -1 0 NaN Inf [] {} '' 1i x a \n"
                    .split(" ");

    @Test
    void damagedCasesNeitherCrashNorHang() throws IOException {
        List<String> cases = Sessions.resource("octave-cases.txt");
        Random random = new Random(Long.getLong("fuzz.seed", 1));
        int finished = 0;
        for (int round = Integer.getInteger("fuzz.rounds", 10_000); round > 0; round--) {
            String code = damaged(cases, random);
            try {
                Sessions.of(Map.of(), 20_000).run(ProgramReader.read(Source.of("fuzz.m", code)));
                finished++;
            } catch (MatlabException e) {
                assertThat(e.chain()).as(code).isNotEmpty();
            } catch (RuntimeException e) {
                throw new AssertionError(code, e);
            }
        }
        assertThat(finished).isGreaterThan(500);
    }

    private static String damaged(List<String> cases, Random random) {
        List<String> words = new ArrayList<>(List.of(
                cases.get(random.nextInt(cases.size())).replace('⏎', '\n').split("\\b")));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            String[] source = random.nextBoolean()
                    ? PIECES
                    : cases.get(random.nextInt(cases.size())).split("\\b");
            int at = random.nextInt(words.size());
            words.set(at, (random.nextInt(3) == 0 ? words.get(at) : "") + source[random.nextInt(source.length)]);
        }
        return String.join("", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "{", "-", "~", "@() ", "a(", "if 1, ", "1 + ", "2 ^ ", "a.b."})
    void deepNestingIsRefused(String opening) {
        assertThatThrownBy(() -> Sessions.after(opening.repeat(100_000), Map.of()))
                .isInstanceOf(MatlabException.class);
    }
}
