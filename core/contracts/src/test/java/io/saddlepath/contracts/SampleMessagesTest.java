package io.saddlepath.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.saddlepath.contracts.Schemas.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples are messages of schema version 1, which every later release must still read. */
class SampleMessagesTest {
    private static final String SAMPLES = "io.saddlepath.contracts.Schemas#samples";

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void theEncodedMessageValidatesAndKeepsEveryValueInOrder(Sample sample) {
        JsonNode encoded = Schemas.tree(Json.write(Json.readRequest(Schemas.bytes(sample.json()), sample.type())));

        assertThat(Schemas.violations(Schemas.fileOf(sample.type()), encoded)).isEmpty();
        // A subsequence, so that a key added later with a default needs no change to the samples.
        assertThat(leaves(encoded)).containsSubsequence(leaves(sample.json()));
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void theSchemaRequiresEveryKeyThatTheReaderNeeds(Sample sample) {
        for (JsonPointer key : keys(sample.json(), JsonPointer.empty())) {
            JsonNode without = sample.json().deepCopy();
            ((ObjectNode) without.at(key.head())).remove(key.last().getMatchingProperty());

            if (!isRead(without, sample.type())) {
                assertThat(Schemas.violations(Schemas.fileOf(sample.type()), without))
                        .as("without %s", key)
                        .isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void anUnknownKeyIsRefusedInARequestAndPassedOverInAResult(Sample sample) {
        JsonNode extended = sample.json().<ObjectNode>deepCopy().put("addedLater", 1);

        boolean valid =
                Schemas.violations(Schemas.fileOf(sample.type()), extended).isEmpty();

        assertThat(valid).isEqualTo(sample.name().contains("result"));
        assertThat(isRead(extended, sample.type())).isFalse();
        assertThat(Json.readResult(Schemas.bytes(extended), sample.type()))
                .isEqualTo(Json.readResult(Schemas.bytes(sample.json()), sample.type()));
    }

    @Test
    void everySchemaConformsToTheDraft() {
        Stream.concat(
                        Schemas.MESSAGES.stream().map(Schemas::fileOf),
                        Stream.of("definitions.json", "stored-payload.json"))
                .forEach(file -> assertThat(Schemas.violationsOfDraft(Schemas.document(file)))
                        .as(file)
                        .isEmpty());
    }

    @Test
    void aStandInNamesAHash() {
        ObjectNode standIn =
                new ObjectMapper().createObjectNode().put("schemaVersion", 1).put("taskId", "t-1");

        assertThat(Schemas.violations("stored-payload.json", standIn.put("storedPayload", ContentHash.of(new byte[0]))))
                .isEmpty();
        assertThat(Schemas.violations("stored-payload.json", standIn.put("storedPayload", "../models")))
                .hasSize(1);
    }

    private static boolean isRead(JsonNode json, Class<?> type) {
        try {
            Json.readRequest(Schemas.bytes(json), type);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static List<String> leaves(JsonNode json) {
        return keys(json, JsonPointer.empty()).stream()
                .filter(key -> keys(json.at(key), key).isEmpty())
                .map(key -> key + " = " + json.at(key))
                .toList();
    }

    /** The address of every key of every object, in document order. */
    private static List<JsonPointer> keys(JsonNode json, JsonPointer at) {
        List<JsonPointer> keys = new ArrayList<>();
        json.forEachEntry((key, value) -> {
            keys.add(at.appendProperty(key));
            keys.addAll(keys(value, at.appendProperty(key)));
        });
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            keys.addAll(keys(json.get(i), at.appendIndex(i)));
        }
        return keys;
    }
}
