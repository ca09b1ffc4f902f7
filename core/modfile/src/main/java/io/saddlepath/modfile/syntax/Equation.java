package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.Map;

/** An equation {@code left = right}. The tags include {@code name}, where the file gives one. The text is as written, on one line. */
public record Equation(Expr left, Expr right, Scope scope, Map<String, String> tags, Location location, String text) {
    public Equation {
        tags = Map.copyOf(tags);
    }

    /** Where an equation holds: the {@code [static]} and {@code [dynamic]} tags restrict it. */
    public enum Scope {
        BOTH,
        STATIC,
        DYNAMIC
    }
}
