package io.saddlepath.contracts;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one JSON encoding. Numbers survive a round trip bit for bit. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            // The module for all of java.time takes longer to load than a model does to solve.
            .addModule(new SimpleModule()
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addDeserializer(Instant.class, new InstantReader()))
            // An absent field is left out, but a null in a map stays: it marks a variance that does not exist.
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            // Both are exact. The writer also spells a number the same on every Java release, as content ids need.
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            // Jackson would read "" as an absent number, and so as the default.
            .withCoercionConfigDefaults(coercion -> coercion.setAcceptBlankAsEmpty(true)
                    .setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
            .build();

    /** The ends of Jackson's messages that speak to a programmer. */
    private static final Pattern PARSER_ADVICE =
            Pattern.compile(" \\([^(]*(\\[Source: |Feature ).*|: enable `.*|, from `[^`]*`");

    private Json() {}

    public static byte[] write(Record value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Works out how a type is written, which otherwise delays the first write. */
    public static void prepareToWrite(Class<? extends Record> type) {
        MAPPER.writerFor(type);
    }

    public static String text(Record value) {
        return new String(write(value), StandardCharsets.UTF_8);
    }

    /** Reads a stored record that is too large to hold twice. A failure of the stream is passed on. */
    public static <T> T readStored(InputStream json, Class<T> type) {
        try {
            return MAPPER.reader()
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a request. An unknown key is refused, since a misspelt one would otherwise be ignored in silence. */
    public static <T> T readRequest(byte[] json, Class<T> type) {
        return read(json, type, MAPPER.reader());
    }

    /** Reads a result or a stored record. Keys that a later release added are passed over. */
    public static <T> T readResult(byte[] json, Class<T> type) {
        return read(json, type, MAPPER.reader().without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
    }

    private static <T> T read(byte[] json, Class<T> type, ObjectReader reader) {
        try {
            T value = reader.readValue(json, type);
            if (value == null) {
                throw new InvalidInputException("expected a JSON object, found null");
            }
            return value;
        } catch (JsonMappingException e) {
            throw new InvalidInputException(explain(e));
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(notJson(e));
        } catch (IOException e) {
            throw new InvalidInputException("not valid JSON: " + e.getMessage());
        }
    }

    private static Problem explain(JsonMappingException e) {
        List<String> path = new ArrayList<>();
        e.getPath().forEach(step -> path.add(Objects.requireNonNullElse(step.getFieldName(), "" + step.getIndex())));
        String message;
        if (e.getCause() instanceof InvalidInputException invalid) {
            Optional.ofNullable(invalid.problem().field()).ifPresent(path::add);
            message = invalid.problem().message();
        } else if (e instanceof UnrecognizedPropertyException unknown) {
            message = "unknown key; the keys here are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "));
        } else if (e.getCause() instanceof InputCoercionException) {
            message = "the number is out of range";
        } else if (e instanceof MismatchedInputException mismatch) {
            message = "expected " + kindOf(mismatch.getTargetType());
        } else {
            message = notJson(e);
        }
        return path.isEmpty() ? Problem.of(message) : Problem.inField(String.join(".", path), message);
    }

    private static String notJson(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return "not valid JSON" + place + ": "
                + PARSER_ADVICE.matcher(e.getOriginalMessage()).replaceAll("");
    }

    private static String kindOf(@Nullable Class<?> type) {
        if (type == null || type.isRecord() || Map.class.isAssignableFrom(type)) {
            return "one JSON object";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        if (type == Double.class || type == double.class) {
            return "a number";
        }
        if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a whole number";
        }
        return type == String.class ? "text" : "a valid " + type.getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static final class InstantReader extends JsonDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            try {
                return Instant.parse(parser.getText());
            } catch (DateTimeParseException e) {
                return context.reportInputMismatch(Instant.class, "not an ISO 8601 time");
            }
        }
    }
}
