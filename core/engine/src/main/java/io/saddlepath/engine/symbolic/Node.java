package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.Operation;

/** One vertex of a {@link Graph}. */
sealed interface Node {
    record Constant(double value) implements Node {}

    record Leaf(Input input) implements Node {}

    /** An operation of one argument repeats it as {@code right}. */
    record Apply(Operation operation, int left, int right) implements Node {}
}
