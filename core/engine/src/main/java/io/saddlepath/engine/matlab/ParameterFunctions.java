package io.saddlepath.engine.matlab;

import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.text.Suggestions;
import java.util.List;

/** Dynare's functions that read and set the parameters and shock sizes in the global {@code M_}. */
final class ParameterFunctions {
    private ParameterFunctions() {}

    static void addTo(Interpreter matlab) {
        matlab.library()
                .one(
                        "get_param_by_name",
                        1,
                        call -> Matrix.of(Values.matrix(field(matlab, "params"))
                                .at(position(matlab, "param_names", call.text(0), "parameter"))));
        matlab.library().none("set_param_value", 2, call -> set(matlab, call));
        matlab.library().none("set_shock_stderr_value", 2, call -> {
            int at = position(matlab, "exo_names", call.text(0), "shock");
            replace(matlab, "Sigma_e", at * (1 + field(matlab, "exo_names").count()), call.number(1) * call.number(1));
        });
    }

    /** As in Dynare, the variable of the parameter's name is set too. */
    static void set(Interpreter matlab, Call call) {
        replace(
                matlab,
                "params",
                position(matlab, "param_names", call.text(0), "parameter"),
                call.matrix(1).isComplex() ? Double.NaN : call.number(1));
        matlab.assignInBase(call.text(0).strip(), call.value(1));
    }

    private static void replace(Interpreter matlab, String name, int position, double value) {
        Matrix old = Values.matrix(field(matlab, name));
        matlab.setGlobal(
                "M_",
                Values.struct(matlab.global("M_"))
                        .with(name, Matrix.of(old.shape(), i -> i == position ? value : old.at(i))));
    }

    private static Value field(Interpreter matlab, String name) {
        return Values.struct(matlab.global("M_")).field(name).at(0);
    }

    private static int position(Interpreter matlab, String list, String name, String what) {
        List<String> names = Values.texts(field(matlab, list));
        int position = names.indexOf(name.strip());
        if (position < 0) {
            throw MatlabException.error("'" + name + "' is not a " + what
                    + Suggestions.nearest(name, names)
                            .map(near -> "; did you mean '" + near + "'?")
                            .orElse(""));
        }
        return position;
    }
}
