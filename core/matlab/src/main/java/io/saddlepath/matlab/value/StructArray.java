package io.saddlepath.matlab.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array of structures, kept as a cell array for each field. */
public final class StructArray implements Value {
    public static final StructArray NO_FIELDS = new StructArray(Shape.SCALAR, Map.of());

    private final Shape shape;
    private final Map<String, CellArray> fields;

    public StructArray(Shape shape, Map<String, CellArray> fields) {
        this.shape = shape;
        this.fields = new LinkedHashMap<>(fields);
    }

    /** One structure. */
    public static StructArray of(Map<String, ? extends Value> values) {
        StructArray struct = new StructArray(Shape.SCALAR, Map.of());
        values.forEach((name, value) -> struct.fields.put(name, CellArray.of(value)));
        return struct;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    /** A field of every element. */
    public CellArray field(String name) {
        CellArray field = fields.get(name);
        // What made the structure here may have left out a field that it has in MATLAB.
        if (field == null) {
            throw MatlabException.unavailable("there is no field '" + name + "'");
        }
        return field;
    }

    /** A field of the first element, or null. */
    public @Nullable Value find(String name) {
        CellArray field = fields.get(name);
        return field == null || isEmpty() ? null : field.at(0);
    }

    /** With the value in this field of every element. */
    public StructArray with(String name, Value value) {
        StructArray changed = new StructArray(shape, fields);
        changed.fields.put(name, new CellArray(shape, i -> value));
        return changed;
    }

    public StructArray without(String name) {
        StructArray changed = new StructArray(shape, fields);
        changed.fields.remove(name);
        return changed;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public String className() {
        return "struct";
    }

    @Override
    public StructArray pick(int[] positions, Shape picked) {
        StructArray part = new StructArray(picked, fields);
        part.fields.replaceAll((name, field) -> field.pick(positions, picked));
        return part;
    }

    @Override
    public void put(int[] positions, Value source) {
        StructArray from = (StructArray) source;
        from.names().forEach(name -> fields.computeIfAbsent(name, absent -> new CellArray(shape, i -> Matrix.EMPTY)));
        fields.forEach((name, field) ->
                field.put(positions, from.fields.containsKey(name) ? from.field(name) : CellArray.of(Matrix.EMPTY)));
    }
}
