package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;

/** An expression. Its depth is bounded by the reader's nesting limit, so recursion over it is safe. */
public sealed interface Expr {
    /** A literal number. */
    record Constant(double value) implements Expr {}

    /** A name with its timing as written: {@code k(-1)} has lead -1. */
    record Reference(Symbol symbol, int lead, Location location) implements Expr {}

    /** An operator or built-in function. Use {@link Chain} for the four arithmetic operators. */
    record Call(Operation operation, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** A call of the user's own function. */
    record External(ExternalFunction function, List<Expr> arguments) implements Expr {
        public External {
            arguments = List.copyOf(arguments);
        }
    }

    /** Binary operations applied from left to right, so that a sum of any length stays shallow. */
    record Chain(Expr first, List<Link> links) implements Expr {
        public Chain {
            links = List.copyOf(links);
        }
    }

    /** One step of a {@link Chain}. */
    record Link(Operation operation, Expr operand) {}

    /** {@code STEADY_STATE(argument)}. */
    record SteadyState(Expr argument) implements Expr {}

    /** {@code EXPECTATION(informationDate)(argument)}: -1 conditions on last period's information. */
    record Expectation(int informationDate, Expr argument) implements Expr {}
}
