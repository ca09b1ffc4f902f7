package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Functions by name. Each states how many arguments it understands, so that a further option is never ignored. */
public final class Library {
    /** For a function that takes any number of arguments. */
    public static final int ANY = Integer.MAX_VALUE;

    private final Map<String, Function<Call, List<Value>>> functions = new HashMap<>();

    private final Set<String> quiet = new HashSet<>();

    private static final class Standard {
        static final Library LIBRARY = new Library();

        static {
            ElementaryFunctions.addTo(LIBRARY);
            Distributions.addTo(LIBRARY);
            ArrayFunctions.addTo(LIBRARY);
            Inquiries.addTo(LIBRARY);
            Reductions.addTo(LIBRARY);
            SetFunctions.addTo(LIBRARY);
            LinearAlgebra.addTo(LIBRARY);
            SeriesFunctions.addTo(LIBRARY);
            DatedSeries.addTo(LIBRARY);
            TextFunctions.addTo(LIBRARY);
            PatternFunctions.addTo(LIBRARY);
            ContainerFunctions.addTo(LIBRARY);
            Solvers.addTo(LIBRARY);
            FileFunctions.addTo(LIBRARY);
            OutputFunctions.addTo(LIBRARY);
        }
    }

    /** MATLAB's own. */
    public static Library standard() {
        return Standard.LIBRARY;
    }

    /** Whether a function that gives a value on request prints none when it stands alone. */
    public static boolean isQuiet(String name) {
        return Standard.LIBRARY.quiet.contains(name);
    }

    /** For a function that is called for its effect, but whose handle or status some code keeps. */
    void quietly(String names, Function<Call, Value> body) {
        one(names, ANY, body);
        quiet.addAll(List.of(names.strip().split("\\s+", -1)));
    }

    public @Nullable Function<Call, List<Value>> find(String name) {
        return functions.get(name);
    }

    /** Names are parted by blanks. */
    public void several(String names, int mostArguments, Function<Call, List<Value>> body) {
        for (String name : names.strip().replace('\n', ' ').split(" ", -1)) {
            functions.put(name, call -> {
                if (call.count() > mostArguments) {
                    throw call.unsupportedForm();
                }
                return body.apply(call);
            });
        }
    }

    public void one(String names, int mostArguments, Function<Call, Value> body) {
        several(names, mostArguments, call -> List.of(body.apply(call)));
    }

    public void none(String names, int mostArguments, Consumer<Call> body) {
        several(names, mostArguments, call -> {
            body.accept(call);
            return List.of();
        });
    }

    void unary(String names, DoubleUnaryOperator function) {
        one(names, 1, call -> call.matrix(0).map(function));
    }

    void binary(String names, DoubleBinaryOperator function) {
        one(names, 2, call -> Operators.elementwise(call.matrix(0), call.matrix(1), function));
    }

    void test(String names, Predicate<Value> holds) {
        one(names, 1, call -> Matrix.of(holds.test(call.value(0))));
    }
}
