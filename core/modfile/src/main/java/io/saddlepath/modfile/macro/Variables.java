package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The macro variables and functions. A value that the caller gave is never overwritten in silence. */
final class Variables {
    private final Map<String, MacroLiteral> values = new HashMap<>();
    private final Map<String, MacroNode.Define> functions = new HashMap<>();
    private final Map<String, MacroLiteral> given = new HashMap<>();

    /** Given names that the file has neither defined nor looked at: its first definition is only a default. */
    private final Set<String> untouched = new HashSet<>();

    private final GivenStrings givenStrings = new GivenStrings();
    private final Consumer<Notice> notices;

    Variables(Consumer<Notice> notices) {
        this.notices = notices;
    }

    void give(String name, MacroLiteral value) {
        values.put(name, value);
        given.put(name, value);
        givenStrings.give(name, value);
        untouched.add(name);
    }

    void define(String name, MacroLiteral value, Location location) {
        MacroLiteral fixed = given.get(name);
        if (value.equals(fixed)) {
            givenStrings.confirm(value);
        }
        boolean isDefault = untouched.remove(name);
        if (isDefault && fixed != null && !fixed.equals(value)) {
            notices.accept(new Notice(
                    location,
                    "the value given for '" + name + "', " + Scanning.quote(fixed.show())
                            + ", replaces this @#define"));
        } else {
            set(name, value, location);
        }
    }

    /** Sets a variable, as a loop does. */
    void set(String name, MacroLiteral value, Location location) {
        MacroLiteral fixed = given.get(name);
        if (fixed != null && !fixed.equals(value)) {
            throw new ModFileException(
                    location,
                    "this would overwrite the value given for the macro variable '" + name
                            + "'; put it between '@#ifndef " + name + "' and '@#endif', or use another name");
        }
        if (functions.containsKey(name)) {
            throw new ModFileException(location, "'" + name + "' is already a macro function; use another name");
        }
        values.put(name, value);
    }

    void defineFunction(MacroNode.Define function) {
        if (values.containsKey(function.name())) {
            throw new ModFileException(
                    function.location(), "'" + function.name() + "' is already a macro variable; use another name");
        }
        functions.put(function.name(), function);
    }

    GivenStrings givenStrings() {
        return givenStrings;
    }

    boolean isDefined(String name) {
        untouched.remove(name);
        return values.containsKey(name) || functions.containsKey(name);
    }

    MacroLiteral value(String name, Location location) {
        untouched.remove(name);
        MacroLiteral value = values.get(name);
        if (value == null) {
            String remedy = "set it with '@#define " + name + " = ...', or put it in double quotes if it is text";
            throw new ModFileException(
                    location,
                    "unknown macro variable " + Scanning.quote(name) + Suggestions.hint(name, values.keySet(), remedy));
        }
        return value;
    }

    MacroNode.@Nullable Define function(String name) {
        return functions.get(name);
    }

    Set<String> functionNames() {
        return functions.keySet();
    }
}
