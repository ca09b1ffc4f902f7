package io.saddlepath.engine.matlab;

import io.saddlepath.engine.moments.HodrickPrescott;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Dynare's small functions that need no model. */
final class UtilityFunctions {
    private UtilityFunctions() {}

    static void addTo(Library library) {
        library.one("dynare_version", 0, call -> Matrix.text("5.3"));
        // Code asks these to choose among solvers, all of which are offered.
        library.one("user_has_matlab_license user_has_octave_forge_package", 1, call -> Matrix.of(true));
        library.one("matlab_ver_less_than octave_ver_less_than", 1, call -> Matrix.of(false));
        // The levels of added variables follow from those of the declared ones in any case.
        library.one("add_auxiliary_variables_to_steadystate", Library.ANY, call -> call.value(0));
        library.one(
                "ver_less_than",
                2,
                call -> Matrix.of(Arrays.compare(version(call.text(0)), version(call.text(1))) < 0));
        library.several("sample_hp_filter", 2, call -> {
            call.host().spend(call.value(0).count() / 8);
            Value cycle = Values.transposed(Matrix.of(HodrickPrescott.cycle(
                    Values.matrix(Values.transposed(call.matrix(0))).toEjml(), call.number(1, 1600))));
            return List.of(Operators.binary("-", call.value(0), cycle), cycle);
        });
    }

    private static int[] version(String text) {
        return Arrays.copyOf(
                Pattern.compile("\\d{1,6}")
                        .matcher(text)
                        .results()
                        .mapToInt(part -> Integer.parseInt(part.group()))
                        .toArray(),
                4);
    }
}
