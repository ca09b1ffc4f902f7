package io.saddlepath.contracts;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How Jackson's mapper writes one of the contracts' records or enums, where {@link RecordWriter} can do the same. */
sealed interface RecordLayout {
    /** An object with a key for each component. */
    record Properties(List<Property> properties) implements RecordLayout {}

    record Property(SerializableString key, Method accessor, boolean omittedIfEmpty) {}

    /** What its {@link JsonValue} method gives. */
    record Value(Method accessor) implements RecordLayout {}

    /** A text for each constant of an enum, by its name. */
    record Labels(Map<String, String> byName) implements RecordLayout {}

    /** Anything else, such as a type that names its kind. */
    record LeftToMapper() implements RecordLayout {}

    static RecordLayout of(Class<?> type) {
        List<Annotation> onType = new ArrayList<>();
        Map<String, List<Annotation>> byMember = new HashMap<>();
        if (!type.getName().startsWith("io.saddlepath.contracts.") || !Modifier.isPublic(type.getModifiers())) {
            return new LeftToMapper();
        }
        gather(type, onType, byMember);
        if (!onType.isEmpty()) {
            return new LeftToMapper();
        }
        Set<String> values = new TreeSet<>();
        byMember.forEach((name, annotations) -> {
            if (annotations.stream().anyMatch(each -> each instanceof JsonValue value && value.value())) {
                values.add(name);
            }
        });
        try {
            if (values.size() == 1) {
                return new Value(type.getMethod(values.iterator().next()));
            }
            return type.isEnum() ? labels(byMember) : properties(type, byMember);
        } catch (NoSuchMethodException e) {
            return new LeftToMapper();
        }
    }

    /** The members are the fields, the getters, and whatever else has one of Jackson's annotations. */
    private static void gather(Class<?> type, List<Annotation> onType, Map<String, List<Annotation>> byMember) {
        onType.addAll(annotations(type));
        for (Field field : type.getDeclaredFields()) {
            if (field.isEnumConstant() || !Modifier.isStatic(field.getModifiers())) {
                byMember.computeIfAbsent(field.getName(), any -> new ArrayList<>())
                        .addAll(annotations(field));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            boolean getter = method.getParameterCount() == 0
                    && Modifier.isPublic(method.getModifiers())
                    && (method.getName().startsWith("get") || method.getName().startsWith("is"));
            if (!Modifier.isStatic(method.getModifiers())
                    && (getter || !annotations(method).isEmpty())) {
                byMember.computeIfAbsent(method.getName(), any -> new ArrayList<>())
                        .addAll(annotations(method));
            }
        }
        for (Class<?> implemented : type.getInterfaces()) {
            gather(implemented, onType, byMember);
        }
    }

    private static List<Annotation> annotations(AnnotatedElement element) {
        List<Annotation> jacksons = new ArrayList<>();
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().startsWith("com.fasterxml.")) {
                jacksons.add(annotation);
            }
        }
        return jacksons;
    }

    private static RecordLayout labels(Map<String, List<Annotation>> byMember) {
        Map<String, String> labels = new HashMap<>();
        for (Map.Entry<String, List<Annotation>> constant : byMember.entrySet()) {
            labels.put(constant.getKey(), constant.getKey());
            for (Annotation annotation : constant.getValue()) {
                if (!(annotation instanceof JsonProperty label) || label.value().isEmpty()) {
                    return new LeftToMapper();
                }
                labels.put(constant.getKey(), label.value());
            }
        }
        return new Labels(labels);
    }

    private static RecordLayout properties(Class<?> type, Map<String, List<Annotation>> byMember) {
        List<Property> properties = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            boolean isContainer = component.getType() == List.class || component.getType() == Map.class;
            boolean omittedIfEmpty = false;
            for (Annotation annotation : byMember.getOrDefault(component.getName(), List.of())) {
                if (!(annotation instanceof JsonInclude include) || include.content() != JsonInclude.Include.ALWAYS) {
                    return new LeftToMapper();
                }
                omittedIfEmpty = isContainer && include.value() == JsonInclude.Include.NON_EMPTY;
                if (!omittedIfEmpty && include.value() != JsonInclude.Include.NON_NULL) {
                    return new LeftToMapper();
                }
            }
            properties.add(
                    new Property(new SerializedString(component.getName()), component.getAccessor(), omittedIfEmpty));
        }
        return properties.size() == byMember.size() ? new Properties(properties) : new LeftToMapper();
    }
}
