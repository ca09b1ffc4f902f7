package io.saddlepath.modfile.syntax;

import java.util.List;

/** A function of numbers that the user wrote in MATLAB. Thread-safe. */
public interface ExternalFunction {
    String name();

    /** The function's value, or its derivative by the arguments at the listed places in turn. */
    double value(double[] arguments, List<Integer> differentiatedBy);
}
