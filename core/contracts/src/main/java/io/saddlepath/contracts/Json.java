package io.saddlepath.contracts;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one JSON encoding. Numbers survive a round trip bit for bit. */
public final class Json {
    /** The ends of Jackson's messages that speak to a programmer. */
    private static final String PARSER_ADVICE = " \\([^(]*(\\[Source: |Feature ).*|: enable `.*|, from `[^`]*`";

    private Json() {}

    public static byte[] write(Record value) {
        return RecordWriter.bytes(value);
    }

    /** Works out how a type is written, which otherwise delays the first write. */
    public static void prepareToWrite(Class<? extends Record> type) {
        if (RecordWriter.layout(type) instanceof RecordLayout.LeftToMapper) {
            JsonMapping.MAPPER.writerFor(type);
        }
    }

    public static String text(Record value) {
        return new String(write(value), StandardCharsets.UTF_8);
    }

    /** Reads a stored record that is too large to hold twice. A failure of the stream is passed on. */
    public static <T> T readStored(InputStream json, Class<T> type) {
        try {
            return JsonMapping.MAPPER
                    .reader()
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a request. An unknown key is refused, since a misspelt one would otherwise be ignored in silence. */
    public static <T> T readRequest(byte[] json, Class<T> type) {
        return read(json, type, JsonMapping.MAPPER.reader());
    }

    /** Reads a result or a stored record. Keys that a later release added are passed over. */
    public static <T> T readResult(byte[] json, Class<T> type) {
        return read(json, type, JsonMapping.MAPPER.reader().without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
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
        return "not valid JSON" + place + ": " + e.getOriginalMessage().replaceAll(PARSER_ADVICE, "");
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
}
