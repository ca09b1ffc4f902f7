package io.saddlepath.contracts;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain records with Jackson's generator alone, in the bytes that its mapper would give, and hands the mapper any
 * value that is not plain. A study then never starts the mapper, which would be a sixth of its work.
 */
final class RecordWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private static final ClassValue<RecordLayout> LAYOUTS = new ClassValue<>() {
        @Override
        protected RecordLayout computeValue(Class<?> type) {
            return RecordLayout.of(type);
        }
    };

    private final JsonGenerator out;

    private RecordWriter(JsonGenerator out) {
        this.out = out;
    }

    static RecordLayout layout(Class<?> type) {
        return LAYOUTS.get(type);
    }

    static byte[] bytes(Record value) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            new RecordWriter(out).write(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(@Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            out.writeNumber(number.doubleValue());
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value == null) {
            out.writeNull();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item);
            }
            out.writeEndArray();
        } else {
            writeOther(value);
        }
    }

    private void writeOther(Object value) throws IOException {
        if (value instanceof Integer || value instanceof Long) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName((String) entry.getKey());
                write(entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Record) {
            writeAs(layout(value.getClass()), value);
        } else if (value instanceof Enum<?> constant) {
            writeAs(layout(constant.getDeclaringClass()), value);
        } else if (value instanceof TreeNode tree) {
            try (JsonParser tokens = tree.traverse()) {
                tokens.nextToken();
                out.copyCurrentStructure(tokens);
            }
        } else {
            JsonMapping.MAPPER.writeValue(out, value);
        }
    }

    private static boolean hasTextKeys(Map<?, ?> map) {
        for (Object key : map.keySet()) {
            if (!(key instanceof String)) {
                return false;
            }
        }
        return true;
    }

    private void writeAs(RecordLayout layout, Object value) throws IOException {
        if (layout instanceof RecordLayout.Properties object) {
            out.writeStartObject();
            for (RecordLayout.Property property : object.properties()) {
                Object part = read(property.accessor(), value);
                if (part != null && !(property.omittedIfEmpty() && isEmpty(part))) {
                    out.writeFieldName(property.key());
                    write(part);
                }
            }
            out.writeEndObject();
        } else if (layout instanceof RecordLayout.Value single) {
            write(read(single.accessor(), value));
        } else if (layout instanceof RecordLayout.Labels labels) {
            write(labels.byName().get(((Enum<?>) value).name()));
        } else {
            JsonMapping.MAPPER.writeValue(out, value);
        }
    }

    private static boolean isEmpty(Object container) {
        return container instanceof List<?> items ? items.isEmpty() : ((Map<?, ?>) container).isEmpty();
    }

    private static @Nullable Object read(Method accessor, Object owner) throws IOException {
        try {
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IOException("cannot read " + accessor, e);
        }
    }
}
