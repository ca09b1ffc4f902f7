package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.saddlepath.contracts.InvalidInputException;
import java.util.List;

/** How a parameter is drawn: in JSON one key, such as {@code {"uniform": [0.3, 0.9]}} or {@code {"same": "th_c"}}. */
public sealed interface Distribution {
    @JsonValue
    JsonNode json();

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Distribution from(JsonNode json) {
        if (!json.isObject() || json.size() != 1) {
            throw new InvalidInputException("expected one distribution, such as {\"uniform\": [0.3, 0.9]}");
        }
        String family = json.fieldNames().next();
        JsonNode value = json.get(family);
        if (family.equals("same") && value.isTextual()) {
            return new Same(value.textValue());
        }
        List<Double> numbers = value.isArray() && value.valueStream().allMatch(JsonNode::isNumber)
                ? value.valueStream().map(JsonNode::doubleValue).toList()
                : List.of();
        return family.equals("values") ? new Values(numbers) : of(family, numbers);
    }

    /** The distribution of the named family with the given two numbers. */
    static Distribution of(String family, List<Double> numbers) {
        if (numbers.size() != 2 || !numbers.stream().allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "a distribution has two numbers: [lower, upper] if uniform, else [mean, standard deviation]");
        }
        return switch (family) {
            case "uniform" -> new Uniform(numbers.get(0), numbers.get(1));
            case "normal" -> new Normal(numbers.get(0), numbers.get(1));
            case "beta" -> new Beta(numbers.get(0), numbers.get(1));
            case "gamma" -> new Gamma(numbers.get(0), numbers.get(1));
            default ->
                throw new InvalidInputException(
                        "the distributions are uniform, normal, beta and gamma, not '" + family + "'");
        };
    }

    private static JsonNode pair(String family, double first, double second) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return nodes.objectNode().set(family, nodes.arrayNode().add(first).add(second));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }

    /** Uniform between two bounds. */
    record Uniform(double lower, double upper) implements Distribution {
        public Uniform {
            require(lower < upper, "uniform takes [lower, upper], with the lower one smaller");
        }

        @Override
        public JsonNode json() {
            return pair("uniform", lower, upper);
        }
    }

    /** Normal. */
    record Normal(double mean, double deviation) implements Distribution {
        public Normal {
            require(deviation > 0, "normal takes [mean, standard deviation], with a positive deviation");
        }

        @Override
        public JsonNode json() {
            return pair("normal", mean, deviation);
        }
    }

    /** Beta on (0, 1), by its moments as in Dynare's priors. */
    record Beta(double mean, double deviation) implements Distribution {
        public Beta {
            require(
                    deviation > 1e-100 && deviation * deviation < mean * (1 - mean),
                    "beta takes [mean, standard deviation], not shapes: a mean between 0 and 1, and a positive deviation below sqrt(mean (1 - mean))");
        }

        @Override
        public JsonNode json() {
            return pair("beta", mean, deviation);
        }
    }

    /** Gamma, by its moments as in Dynare's priors. */
    record Gamma(double mean, double deviation) implements Distribution {
        public Gamma {
            require(mean > 1e-100 && deviation > 1e-100, "gamma takes [mean, standard deviation], both positive");
        }

        @Override
        public JsonNode json() {
            return pair("gamma", mean, deviation);
        }
    }

    /** A value for each draw, as from a posterior. */
    record Values(List<Double> values) implements Distribution {
        public Values {
            values = List.copyOf(values);
            require(
                    !values.isEmpty() && values.stream().allMatch(Double::isFinite),
                    "values takes a finite number for each draw");
        }

        @Override
        public JsonNode json() {
            ObjectNode json = JsonNodeFactory.instance.objectNode();
            values.forEach(json.putArray("values")::add);
            return json;
        }
    }

    /** Equal in every draw to another drawn parameter. */
    record Same(String parameter) implements Distribution {
        @Override
        public JsonNode json() {
            return JsonNodeFactory.instance.objectNode().put("same", parameter);
        }
    }
}
