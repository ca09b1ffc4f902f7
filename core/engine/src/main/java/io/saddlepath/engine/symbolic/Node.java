package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.ExternalFunction;
import io.saddlepath.modfile.syntax.Operation;
import java.util.List;

/** One vertex of a {@link Graph}. */
sealed interface Node {
    record Constant(double value) implements Node {}

    record Leaf(Input input) implements Node {}

    /** An operation of one argument repeats it as {@code right}. */
    record Apply(Operation operation, int left, int right) implements Node {}

    /** A function of the user's, differentiated by the arguments at the listed places. */
    record External(ExternalFunction function, List<Integer> arguments, List<Integer> differentiatedBy)
            implements Node {}
}
