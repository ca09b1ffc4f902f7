package io.saddlepath.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.saddlepath.contracts.Schemas.Sample;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is Jackson's mapper. Content ids are hashes of these bytes, so none may differ. */
class RecordWriterTest {
    private record Foreign(Instant at, Map<Integer, Double> byNumber, Map<String, Double> withGap) {}

    private static List<Class<?>> contracts() throws Exception {
        Path classes = Path.of(
                Json.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
                types.add(Class.forName(name.substring(0, name.length() - ".class".length())));
            }
        }
        return types;
    }

    @ParameterizedTest
    @MethodSource("io.saddlepath.contracts.Schemas#samples")
    void aMessageHasTheMappersBytes(Sample sample) throws Exception {
        Record message = Json.readRequest(Schemas.bytes(sample.json()), sample.type());

        assertThat(Json.text(message)).isEqualTo(JsonMapping.MAPPER.writeValueAsString(message));
    }

    @Test
    void everyRecordHasTheMappersKeysInItsOrder() throws Exception {
        int checked = 0;
        for (Class<?> type : contracts()) {
            if (type.isRecord() && RecordWriter.layout(type) instanceof RecordLayout.Properties layout) {
                assertThat(layout.properties().stream().map(each -> each.key().getValue()))
                        .as(type.getName())
                        .containsExactlyElementsOf(JsonMapping.MAPPER
                                .getSerializationConfig()
                                .introspect(JsonMapping.MAPPER.constructType(type))
                                .findProperties()
                                .stream()
                                .map(BeanPropertyDefinition::getName)
                                .toList());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(40);
    }

    @Test
    void everyEnumHasTheMappersLabels() throws Exception {
        for (Class<?> type : contracts()) {
            if (type.isEnum() && RecordWriter.layout(type) instanceof RecordLayout.Labels labels) {
                for (Object constant : type.getEnumConstants()) {
                    assertThat('"' + labels.byName().get(((Enum<?>) constant).name()) + '"')
                            .isEqualTo(JsonMapping.MAPPER.writeValueAsString(constant));
                }
            }
        }
    }

    @Test
    void anyOtherRecordIsLeftToTheMapper() {
        assertThat(Json.text(new Foreign(Instant.EPOCH, Map.of(1, 2e23), Collections.singletonMap("y", null))))
                .isEqualTo("{\"at\":\"1970-01-01T00:00:00Z\",\"byNumber\":{\"1\":2.0E23},\"withGap\":{\"y\":null}}");
    }
}
