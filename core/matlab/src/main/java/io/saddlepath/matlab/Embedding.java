package io.saddlepath.matlab;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Place;
import java.util.Optional;
import java.util.Set;

/** What the program that embeds the interpreter supplies, and is told. */
public interface Embedding {
    /** How much a statement that could not be run may matter. */
    enum Effect {
        /** It prints, draws or sets variables, whose use is then unavailable in turn. */
        NONE,
        /** It could change anything. */
        UNKNOWN,
        /** It holds hosted instructions, or is a script that is missing. */
        COMPUTES
    }

    /** A file by its path within the code's own folder. */
    Optional<byte[]> file(String path);

    /** Carries out an {@link Instruction.Hosted}. */
    default void hosted(int number, Place place) {
        throw MatlabException.error("this character has no meaning here");
    }

    /** A statement needed something that is not available. To throw stops the code. The names are those that it mentions. */
    default void skipped(MatlabException cause, Effect effect, Set<String> names) {
        if (effect != Effect.NONE) {
            throw cause.as(MatlabException.Kind.REFUSED);
        }
    }

    /** Code has set a variable of the base workspace, or a global one. */
    default void assigned(String name, Place place) {}
}
