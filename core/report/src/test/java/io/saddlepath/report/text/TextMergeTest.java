package io.saddlepath.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextMergeTest {
    @Test
    void editsOfDifferentLinesAreBothKept() {
        assertThat(TextMerge.of("a\nb\nc\n", "A\nb\nc\n", "a\nB\nc\nd\n", "m@2"))
                .isEqualTo(new TextMerge("A\nB\nc\nd\n", false));
        assertThat(TextMerge.of("a\nb", "a\nB", "a\nB", "m@2")).isEqualTo(new TextMerge("a\nB", false));
    }

    @Test
    void editsOfOneLineStandBetweenMarkers() {
        TextMerge merged = TextMerge.of("a\nb\nc", "a\nmine\nc", "a\nc", "m@2");

        assertThat(merged).isEqualTo(new TextMerge("a\n<<<<<<< yours\nmine\n=======\n>>>>>>> m@2\nc", true));
        assertThat(TextMerge.isUnresolved(merged.text())).isTrue();
    }

    @Test
    void noNewLineOfEitherSideIsEverLost() {
        Random random = new Random(1);
        String base = IntStream.range(0, 12).mapToObj(i -> "line" + i).collect(Collectors.joining("\n"));
        for (int trial = 0; trial < 500; trial++) {
            String mine = edited(base, "mine", random);
            String theirs = edited(base, "theirs", random);

            assertThat(TextMerge.of(base, mine, theirs, "m@2").text().lines())
                    .containsAll((mine + "\n" + theirs)
                            .lines()
                            .filter(line -> line.matches("(mine|theirs).*"))
                            .toList());
            assertThat(TextMerge.of(base, mine, base, "m@2").text()).isEqualTo(mine);
        }
    }

    private static String edited(String text, String who, Random random) {
        return text.lines()
                .flatMap(line -> switch (random.nextInt(9)) {
                    case 0 -> Stream.<String>of();
                    case 1 -> Stream.of(who + line);
                    case 2 -> Stream.of(line, who + line);
                    default -> Stream.of(line);
                })
                .collect(Collectors.joining("\n"));
    }
}
