package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.text.TextDecoder;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A damaged file may be refused, at a place within it, but never crashes the reader. */
class MutationTest {
    private static final List<String> FILES = List.of(resource("everything.mod"), resource("workspace.mod"));
    private static final List<String> FRAGMENTS =
            List.of(("; ( ) [ ] { } ' \" $ % // /* */ ... = , : ^ - # | ~ . @ @{ @# \n "
                            + "\n@#if \n@#else\n \n@#endif\n \n@#endfor\n end end; if for while case break return verbatim; var "
                            + "model; steady; eval( load M_ M_.params options_ diff( 0 1e999 nan 99999999999 \\\\ é \uD83D")
                    .split(" "));

    @Property(tries = 2000, seed = "20260101")
    void damagedFilesAreReadOrRefused(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int edits, @ForAll Extent extent) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
        for (int i = 0; i < edits && !text.isEmpty(); i++) {
            damage(text, random);
        }
        try {
            Model model = read(extent, text.toString()).model();
            assertThat(model.equations().stream().filter(each -> each.scope() != Equation.Scope.STATIC))
                    .hasSameSizeAs(model.endogenous());
        } catch (ModFileException refusal) {
            String[] lines = text.toString().split("\n", -1);
            assertThat(refusal.location().line()).isBetween(1, lines.length);
            assertThat(refusal.location().column())
                    .isBetween(1, lines[refusal.location().line() - 1].length() + 2);
            assertThat(refusal.reason()).isNotBlank().doesNotContain("\n");
        }
    }

    @Property(tries = 500, seed = "20260102")
    void anyBytesAreRefused(@ForAll byte[] bytes) {
        assertThatThrownBy(() -> read(TextDecoder.decode("m.mod", bytes))).isInstanceOf(ModFileException.class);
    }

    private static void damage(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
        String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
        switch (random.nextInt(9)) {
            case 0, 1 -> text.delete(at, end);
            case 2, 3 -> text.insert(at, fragment);
            case 4, 5 -> text.replace(at, end, fragment);
            case 6, 7 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
            default -> text.setLength(at);
        }
    }
}
