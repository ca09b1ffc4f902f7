package io.saddlepath.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.saddlepath.contracts.Schemas.Sample;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.VersionReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes one value of a sample message, and expects the refusal to name its path. */
class FieldChecksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            study-request      | schemaVersion                         | 2           | this release reads version 1, not 2
            study-request      | schemaVersion                         | null        | a value is required
            study-request      | studyId                               | "../x"      | an id is up to 128 letters
            study-request      | study                                 | []          | expected one JSON object
            study-request      | study.name                            | " "         | a name is one line
            study-request      | study.name                            | "a\\nb"     | a name is one line
            study-request      | study.horizn                          | 4           | unknown key; the keys here are announced, calibration, frontier, history,
            study-request      | study.horizon                         | 0           | must be from 1 to 10000, not 0
            study-request      | study.horizon                         | 2.5         | expected a whole number
            study-request      | study.horizon                         | 99999999999 | the number is out of range
            study-request      | study.horizon                         | ""          | expected a whole number
            study-request      | study.scale                           | ""          | expected a number
            study-request      | study.scale                           | " "         | expected a number
            study-request      | study.scale                           | "1,5"       | expected a number
            study-request      | study.scale                           | -1          | must be a positive number
            study-request      | study.calibration                     | 3           | expected parameter values, or name@version
            study-request      | study.calibration.bet                 | "high"      | expected a number
            study-request      | study.scenarios                       | {}          | a study has from 1 to 1000 scenarios
            study-request      | study.scenarios.peg                   | null        | a value is required
            study-request      | study.scenarios.peg.define.regime     | "a\\"b"     | a macro string cannot hold a double quote
            study-request      | study.scenarios.peg.define.regime     | {}          | a macro variable is text
            study-request      | study.scenarios.peg.define.regime     | null        | a value is required
            study-request      | study.scenarios.float.parameters.phi  | "NaN"       | must be a finite number
            study-request      | study.scenarios.float.parameters.phi  | true        | expected a number
            study-request      | study.scenarios.float.parameters.phi  | null        | a value is required
            study-request      | study.shocks.oil                      | {"e": 0}    | a shock needs an innovation
            study-request      | study.loss.weights.y                  | -1          | a weight cannot be negative
            study-request      | study.loss.weights                    | {"y": 0}    | the loss needs a variable
            study-request      | study.variables                       | "y"         | expected a list
            study-request      | study.variables                       | [null]      | a value is required
            solve-request      | model                                 | null        | a value is required
            solve-request      | analysis.loglinear                    | "perhaps"   | expected true or false
            solve-request      | analysis.loglinear                    | ""          | expected true or false
            solve-request      | analysis.paths.seed                   | null        | a value is required
            solve-request      | analysis.paths.periods                | 1000001     | must be from 1 to 1000000
            solve-request      | analysis.moments.hpFilter             | 0           | must be a positive number
            solve-request      | analysis.moments.hpFilter             | ""          | expected a number
            solve-result       | status                                | "done"      | expected a valid status
            solve-result       | status                                | 0           | expected a valid status
            solve-result       | taskId                                | null        | a value is required
            simulation-request | solution.transition                   | []          | expected 1 rows, found 0
            simulation-request | solution.onStates                     | [[1], []]   | expected 1 finite numbers in a row
            simulation-request | solution.variables                    | ["y", "y"]  | a name appears twice
            """)
    void aBadValueIsRefusedByItsPath(String message, String field, String value, String start) throws Exception {
        Problem problem = refusal(message, field, value);

        assertThat(problem.field()).isEqualTo(field);
        assertThat(problem.message()).startsWith(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simulation-request | model      | "nk@1"      | give either a solution or a model
            simulation-request | solution   | null        | give either a solution or a model
            simulation-request | parameters | {"rho": 1}  | calibration, define and parameters go with a model, not with a solution
            simulation-result  | status     | "explosive" | problem: a value is required
            """)
    void keysThatDisagreeAreRefused(String message, String field, String value, String reason) throws Exception {
        assertThat(refusal(message, field, value).describe()).isEqualTo(reason);
    }

    @Test
    void aModelHasOneHashWhicheverEditorSavedIt() {
        ModelSource clean = new ModelSource("a.mod", Map.of("a.mod", "var y;\nvarexo e;\n"));

        assertThat(new ModelSource("a.mod", Map.of("a.mod", "\uFEFFvar y;\r\nvarexo e;\r")).hash())
                .isEqualTo(clean.hash());
        assertThat(new ModelSource("a.mod", Map.of("a.mod", "var p;\nvarexo e;\n")).hash())
                .isNotEqualTo(clean.hash());
        assertThat(ContentHash.ofParts(List.of("ab", "c"))).isNotEqualTo(ContentHash.ofParts(List.of("a", "bc")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nk", "nk@", "nk@0", "nk@01", "nk@Latest", "../nk@1", "nk@1@2", "nk@9999999999", "nk@1\n"})
    void aReferenceIsANameAndAVersion(String text) {
        assertThat(VersionReference.tryParse(text)).isEmpty();
    }

    private static Problem refusal(String message, String field, String value) throws Exception {
        Sample sample = Schemas.samples()
                .filter(s -> s.name().equals(message + ".json"))
                .findFirst()
                .orElseThrow();
        JsonPointer key = JsonPointer.compile("/" + field.replace('.', '/'));
        ((ObjectNode) sample.json().at(key.head()))
                .set(key.last().getMatchingProperty(), Schemas.tree(value.getBytes(StandardCharsets.UTF_8)));

        InvalidInputException refusal = catchThrowableOfType(
                InvalidInputException.class, () -> Json.readRequest(Schemas.bytes(sample.json()), sample.type()));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problem();
    }
}
