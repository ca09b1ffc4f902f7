package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected words follow Microsoft's documented rules for parsing a C program's command line. */
class WindowsArgumentsTest {
    @Test
    void quotesAndBackslashesFollowTheCRuntime() {
        assertThat(WindowsArguments.split(" run  \"C:\\my files\\m.mod\"\t--out \\\\server\\x\\ \"\""))
                .containsExactly("run", "C:\\my files\\m.mod", "--out", "\\\\server\\x\\", "");
        assertThat(WindowsArguments.split("-Dr=\\\"peg\\\" \"dir\\\\\" \"a\"\"b\""))
                .containsExactly("-Dr=\"peg\"", "dir\\", "a\"b");
    }

    @Test
    void anyQuotedWordsComeBack() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            List<String> words = Stream.generate(() -> random.ints(random.nextInt(7), 0, 5)
                            .mapToObj(i -> "\\\" aم".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            assertThat(WindowsArguments.split(
                            words.stream().map(WindowsArguments::quote).collect(Collectors.joining(" "))))
                    .isEqualTo(words);
        }
    }

    @Test
    void onlyALineThatTheCodePageMayHaveSpoiltIsReadAgain() {
        assertThat(WindowsArguments.recover(
                        new String[] {"run", "??? ?.mod"}, Map.of("SADDLEPATH_TYPED", "run \"مدل ۱.mod\"")))
                .containsExactly("run", "مدل ۱.mod");
        assertThat(WindowsArguments.recover(new String[] {"a.mod", "b.mod"}, Map.of("SADDLEPATH_TYPED", "*.mod")))
                .containsExactly("a.mod", "b.mod");
    }
}
