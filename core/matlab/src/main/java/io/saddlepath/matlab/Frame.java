package io.saddlepath.matlab;

import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.matlab.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables of one call, or of the base workspace. */
final class Frame {
    /** Holds a value, or the reason why it could not be worked out, or neither. */
    static final class Slot {
        @Nullable
        Value value;

        @Nullable
        MatlabException cause;
        /** Whether nothing else refers to the value, so that an element can be set without a copy. */
        boolean owned;

        @Nullable
        Place assignedAt;

        void set(Value newValue) {
            value = newValue;
            cause = null;
            owned = false;
        }

        /** Null if the variable is not set. */
        @Nullable
        Value get() {
            if (cause != null) {
                throw cause.again();
            }
            return value;
        }

        @Nullable
        Value share() {
            owned = false;
            return get();
        }
    }

    final Map<String, Slot> slots = new LinkedHashMap<>();
    /** The functions that were defined in the same file. */
    Map<String, Program.Definition> siblings;

    final @Nullable Frame caller;
    String function = "";
    int arguments;
    int wanted;

    Frame(Map<String, Program.Definition> siblings, @Nullable Frame caller) {
        this.siblings = siblings;
        this.caller = caller;
    }

    Slot slot(String name) {
        return slots.computeIfAbsent(name, absent -> new Slot());
    }

    boolean has(String name) {
        Slot slot = slots.get(name);
        return slot != null && (slot.value != null || slot.cause != null);
    }

    Map<String, Value> values() {
        Map<String, Value> values = new LinkedHashMap<>();
        slots.forEach((name, slot) -> {
            if (slot.cause == null) {
                Optional.ofNullable(slot.share()).ifPresent(value -> values.put(name, value));
            }
        });
        return values;
    }
}
