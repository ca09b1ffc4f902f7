package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a file, as the macro processor sees it. */
sealed interface MacroNode {
    /** Text to copy, by its offsets in the file. */
    record Copy(int start, int end) implements MacroNode {}

    /** An expression in braces, to be replaced by its value. */
    record Substitution(Term value, int offset) implements MacroNode {}

    /** The definition of a variable or, with parameters, of a function. */
    record Define(String name, @Nullable List<String> parameters, Term value, Location location) implements MacroNode {}

    /** The branches of a conditional, of which the first that holds is taken. */
    record Conditional(List<Branch> branches) implements MacroNode {}

    /** One branch of a {@link Conditional}. */
    record Branch(Term condition, List<MacroNode> body, Location location) {}

    /** A loop. */
    record Loop(Term.Iteration iteration, List<MacroNode> body) implements MacroNode {}

    /** A directive of one argument: include, includepath, echo or error. */
    record Action(String directive, Term argument, Location location) implements MacroNode {}

    /** A fault in the file, which counts once expansion gets there. */
    record Fault(ModFileException cause) implements MacroNode {}
}
