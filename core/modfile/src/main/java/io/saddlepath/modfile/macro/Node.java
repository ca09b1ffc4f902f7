package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a file, as the macro processor sees it. */
sealed interface Node {
    /** Text to copy, by its offsets in the file. */
    record Copy(int start, int end) implements Node {}

    /** An expression in braces, to be replaced by its value. */
    record Substitution(Term value, int offset) implements Node {}

    /** The definition of a variable or, with parameters, of a function. */
    record Define(String name, @Nullable List<String> parameters, Term value, Location location) implements Node {}

    /** The branches of a conditional, of which the first that holds is taken. */
    record Conditional(List<Branch> branches) implements Node {}

    /** One branch of a {@link Conditional}. */
    record Branch(Term condition, List<Node> body, Location location) {}

    /** A loop. */
    record Loop(Term.Iteration iteration, List<Node> body) implements Node {}

    /** A directive of one argument: include, includepath, echo or error. */
    record Action(String directive, Term argument, Location location) implements Node {}

    /** A fault in the file, which counts once expansion gets there. */
    record Fault(ModFileException cause) implements Node {}
}
