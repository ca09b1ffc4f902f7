package io.saddlepath.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.study.WelfareMeasure;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.Query;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks each message's record and schema side by side. To add a key, add the record component and one line under
 * {@code properties}; a failure here says where, and offers the line.
 */
class SchemaDriftTest {
    private static final Map<Type, String> JSON_TYPES = Map.of(
            String.class,
            "string",
            Double.class,
            "number",
            double.class,
            "number",
            Integer.class,
            "integer",
            int.class,
            "integer",
            Long.class,
            "integer",
            long.class,
            "integer",
            Boolean.class,
            "boolean",
            boolean.class,
            "boolean");

    /** The schemas do not spell these out: two pass between the services alone, and the manual describes the third. */
    private static final Set<Type> OPAQUE = Set.of(Query.class, Answer.class, RunReport.class);

    private final Set<String> differences = new LinkedHashSet<>();
    private final Set<Class<?>> visited = new HashSet<>();

    static List<Class<? extends Record>> messages() {
        return Schemas.MESSAGES;
    }

    @ParameterizedTest
    @MethodSource("messages")
    void schemaAndRecordHaveTheSameKeysAndTypes(Class<?> message) {
        compare(message, Schemas.document(Schemas.fileOf(message)), Schemas.fileOf(message));

        assertThat(differences)
                .withFailMessage(() -> "In core/contracts/src/main/resources/io/saddlepath/contracts/schema:\n  "
                        + String.join("\n  ", differences))
                .isEmpty();
    }

    @Test
    void aDifferenceIsReportedWithItsRemedy() {
        record Loss(
                Map<String, String> weights,
                Map<String, Map<String, Double>> sets,
                Double discount,
                Integer window,
                WelfareMeasure welfare,
                List<Double> discounts) {}

        compare(Loss.class, Schemas.document("definitions.json").at("/$defs/Loss"), "Loss");

        assertThat(differences)
                .containsExactly(
                        "Loss/properties/weights/additionalProperties: the type should be \"string\"",
                        "Loss/properties: add \"discounts\": {\"type\": \"array\", \"items\": {\"type\": \"number\"}}");
    }

    private void compare(Type type, JsonNode schema, String place) {
        if (schema.has("$ref")) {
            String pointer = schema.get("$ref").asText().replaceFirst(".*#", "");
            JsonNode target = Schemas.document("definitions.json").at(pointer);
            if (target.isMissingNode()) {
                differences.add("definitions.json: add " + pointer + ", to which " + place + " refers");
            } else {
                compare(type, target, "definitions.json#" + pointer);
            }
        } else if (type instanceof ParameterizedType container) {
            boolean list = container.getRawType() == List.class;
            String inner = list ? "items" : "additionalProperties";
            expectType(list ? "array" : "object", schema, place);
            compare(container.getActualTypeArguments()[list ? 0 : 1], schema.path(inner), place + "/" + inner);
        } else if (OPAQUE.contains(type)) {
            expectType("object", schema, place);
        } else if (JSON_TYPES.containsKey(type)) {
            expectType(JSON_TYPES.get(type), schema, place);
        } else if (type instanceof Class<?> named && named.isEnum()) {
            record Labels(Object[] labels) {}
            JsonNode labels = Schemas.tree(Json.write(new Labels(named.getEnumConstants())))
                    .get("labels");
            if (!labels.equals(schema.get("enum"))) {
                differences.add(place + ": should say \"enum\": " + labels);
            }
        } else if (type instanceof Class<?> named && named.isRecord() && named != Bounds.class && visited.add(named)) {
            compareRecord(named, schema, place);
        }
        // Bounds and each sealed type have an encoding of their own, which the samples cover.
    }

    private void compareRecord(Class<?> record, JsonNode schema, String place) {
        expectType("object", schema, place);
        JsonNode properties = schema.path("properties");
        Set<String> unmatched = new LinkedHashSet<>();
        properties.fieldNames().forEachRemaining(unmatched::add);
        schema.path("required").forEach(key -> unmatched.add(key.asText()));
        for (RecordComponent component : record.getRecordComponents()) {
            String key = component.getName();
            unmatched.remove(key);
            if (properties.has(key)) {
                compare(component.getGenericType(), properties.get(key), place + "/properties/" + key);
            } else {
                differences.add(place + "/properties: add \"" + key + "\": " + suggestion(component.getGenericType()));
            }
        }
        unmatched.forEach(
                key -> differences.add(place + ": remove \"" + key + "\", which " + record.getSimpleName() + " lacks"));
    }

    private void expectType(String expected, JsonNode schema, String place) {
        JsonNode type = schema.path("type");
        if (!schema.has("const") && !expected.equals((type.isArray() ? type.path(0) : type).asText())) {
            differences.add(place + ": the type should be \"" + expected + "\"");
        }
    }

    private static String suggestion(Type type) {
        if (type instanceof ParameterizedType container) {
            Type[] arguments = container.getActualTypeArguments();
            return container.getRawType() == List.class
                    ? "{\"type\": \"array\", \"items\": " + suggestion(arguments[0]) + "}"
                    : "{\"type\": \"object\", \"additionalProperties\": " + suggestion(arguments[1]) + "}";
        }
        return JSON_TYPES.containsKey(type)
                ? "{\"type\": \"" + JSON_TYPES.get(type) + "\"}"
                : "{\"$ref\": \"definitions.json#/$defs/" + ((Class<?>) type).getSimpleName() + "\"}";
    }
}
