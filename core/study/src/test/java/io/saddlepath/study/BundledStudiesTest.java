package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.study.task.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is added to {@code models/} must read and plan, and say what it is. */
class BundledStudiesTest {
    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.bundled(""), 2)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void plansAndCarriesItsCaution(Path file) {
        LocalStudy local = LocalStudy.read(file, Map.of(), null);
        assertThat(new Planner(local)
                        .plan(new StudyRequest(1, null, local.study()))
                        .tasks())
                .isNotEmpty();
        assertThat(local.study().note()).isNotBlank();
        assertThat(file).content().matches("(?s)# [^\n]+\\?\n.*");
        assertThat(file.resolveSibling("README.md"))
                .content()
                .contains("compare models/" + file.getParent().getFileName() + "/" + file.getFileName());
    }
}
