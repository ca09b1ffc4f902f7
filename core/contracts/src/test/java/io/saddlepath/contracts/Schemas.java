package io.saddlepath.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The published schemas, and the sample messages in {@code src/test/resources/messages}. */
final class Schemas {
    static final List<Class<? extends Record>> MESSAGES = List.of(
            StudyRequest.class,
            StudyResult.class,
            SolveRequest.class,
            SolveResult.class,
            SimulationRequest.class,
            SimulationResult.class,
            EstimationRequest.class,
            EstimationResult.class,
            RunRequest.class,
            RunResult.class);

    private static final String FOLDER = "io/saddlepath/contracts/schema/";
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private Schemas() {}

    /** {@code study-request.json} for {@code StudyRequest}. */
    static String fileOf(Class<?> message) {
        return message.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT) + ".json";
    }

    static JsonNode document(String file) {
        try (InputStream in = Schemas.class.getResourceAsStream("/" + FOLDER + file)) {
            return tree(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> violations(String file, JsonNode message) {
        return violations(SchemaLocation.of("classpath:" + FOLDER + file), message);
    }

    /** The validator carries the draft's own schema, so this fetches nothing. */
    static List<String> violationsOfDraft(JsonNode schema) {
        return violations(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()), schema);
    }

    static JsonNode tree(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(JsonNode json) {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Every sample. A file's name starts with that of its message's schema. */
    static Stream<Sample> samples() throws Exception {
        List<Sample> samples = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Path.of(Schemas.class.getResource("/messages").toURI()))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                String schema = name.replaceFirst("\\..*", ".json");
                Class<? extends Record> type = MESSAGES.stream()
                        .filter(m -> fileOf(m).equals(schema))
                        .findFirst()
                        .orElseThrow();
                samples.add(new Sample(name, type, tree(Files.readAllBytes(file))));
            }
        }
        return samples.stream();
    }

    private static List<String> violations(SchemaLocation schema, JsonNode json) {
        return REGISTRY.getSchema(schema).validate(json).stream()
                .map(Object::toString)
                .toList();
    }

    record Sample(String name, Class<? extends Record> type, JsonNode json) {
        @Override
        public String toString() {
            return name;
        }
    }
}
