package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of the macro language. */
sealed interface Term {
    /** A number, string or boolean. */
    record Literal(MacroLiteral value) implements Term {}

    /** A macro variable. */
    record Variable(String name, Location location) implements Term {}

    /** {@code defined(name)}, and the test of {@code @#ifdef}. */
    record Defined(String name) implements Term {}

    /** A function, a cast such as {@code (real)} or a prefix operator, by its spelling. */
    record Call(String name, List<Term> arguments, Location location) implements Term {}

    /** Binary operators of one precedence, applied from left to right. */
    record Chain(Term first, List<Link> links) implements Term {}

    /** One step of a {@link Chain}. */
    record Link(String operator, Term operand, Location location) {}

    /** {@code from:step:to}. */
    record Range(Term from, Term step, Term to, Location location) implements Term {}

    /** An array or tuple, element by element. */
    record Listing(boolean tuple, List<Term> elements, Location location) implements Term {}

    /** {@code target[indices]}. */
    record Index(Term target, List<Term> indices, Location location) implements Term {}

    /** {@code [result for names in array when filter]}; without a result, the elements themselves. */
    record Comprehension(@Nullable Term result, Iteration iteration) implements Term {}

    /** {@code names in array when filter}. Several names take a tuple apart. */
    record Iteration(
            List<String> names, Term array, @Nullable Term filter, Location location) {}
}
