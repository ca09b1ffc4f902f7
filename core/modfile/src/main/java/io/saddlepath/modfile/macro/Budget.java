package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;

/** Counts the macro processor's work, so that a runaway loop ends in a message. */
final class Budget {
    /** What it costs to keep a token or a piece of output, or to write a number: so steps bound memory and time. */
    static final int HEAVY = 20;

    private long steps;

    void spend(long work, Location location) {
        steps += work;
        if (steps > Limits.MACRO_STEPS) {
            throw Limits.exceeded(location, "macro expansion takes too many steps", Limits.MACRO_STEPS);
        }
    }

    /** Counts a step that has no place of its own to report; the next {@link #spend} does. */
    void tick() {
        steps++;
    }

    /** Accounts for a value just made. */
    MacroLiteral made(MacroLiteral value, Location location) {
        requireRoom((double) value.size(), location);
        if (value instanceof MacroLiteral.Sequence sequence && sequence.depth() > Limits.NESTING) {
            throw Limits.exceeded(location, "macro arrays are nested too deeply", Limits.NESTING);
        }
        spend(value.size(), location);
        return value;
    }

    /** A value as text. */
    String show(MacroLiteral value, Location location) {
        spend(value instanceof MacroLiteral.Text ? value.size() : HEAVY * value.size(), location);
        return value.show();
    }

    static void requireRoom(double size, Location location) {
        if (size > Limits.MACRO_VALUE_SIZE) {
            throw Limits.exceeded(location, "this macro array or string is too long", Limits.MACRO_VALUE_SIZE);
        }
    }
}
