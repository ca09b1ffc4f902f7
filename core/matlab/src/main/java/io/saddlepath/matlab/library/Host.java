package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.Value;
import java.util.Map;
import java.util.Random;

/** What a built-in function may ask of the interpreter. */
public interface Host {
    FunctionValue function(String name);

    void print(String text);

    Sandbox files();

    Figures figures();

    Random random();

    /** The variables of the code that called. */
    Map<String, Value> variables();

    void assign(String name, Value value);

    /** Counts work against the limit. */
    void spend(long steps);
}
