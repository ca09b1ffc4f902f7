package io.saddlepath.engine.matlab;

import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;

/** Dynare's commands as the functions that MATLAB code calls. */
record CommandFunctions(ScriptRun run) {
    void addTo(Library library) {
        library.several("stoch_simul", 4, this::simulate);
        library.none("steady resid check perfect_foresight_setup perfect_foresight_solver simul", 3, call -> {
            if (call.name().equals("check") && call.count() == 3) {
                run.absorb(Values.struct(call.value(0)), Values.struct(call.value(1)), Values.struct(call.value(2)));
                run.call("check", List.of(), List.of());
            } else if (call.count() > (call.name().equals("resid") ? 1 : 0)) {
                throw call.unsupportedForm();
            } else {
                onGlobals(call.name(), List.of());
            }
        });
        library.none("set_dynare_seed", 2, this::seed);
        // These change nothing here: the first two have been done, and the others only say what Dynare would print or
        // write.
        library.none("""
 send_endogenous_variables_to_workspace send_irfs_to_workspace disp_dr disp_steady_state \
 collect_latex_files write_latex_definitions write_latex_parameter_table write_latex_prior_table dyn_latex_table dyn_saveas""", Library.ANY, call -> run.session().passOver(run.here()));
    }

    private void onGlobals(String command, List<Statement.Option> options) {
        run.onGlobals(() -> {
            run.call(command, options, List.of());
            return true;
        });
    }

    /** {@code [info, oo_, options_, M_] = stoch_simul(M_, options_, oo_, names)}, or before Dynare 4.6 {@code info = stoch_simul(names)}. */
    private List<Value> simulate(Call call) {
        DynareState state = run.state();
        if (call.count() == 1) {
            run.onGlobals(() -> {
                simulate(call.value(0));
                return true;
            });
            return List.of(Matrix.of(run.info()));
        }
        if (call.count() != 4) {
            throw MatlabException.error(
                    "as a function this is stoch_simul(M_, options_, oo_, var_list_); as a command it must start its own line");
        }
        run.absorb(Values.struct(call.value(0)), Values.struct(call.value(1)), Values.struct(call.value(2)));
        run.setProbing((call.wanted() < 2 || run.interpreter().isInFunction()) && state.isSet("noprint"));
        try {
            simulate(call.value(3));
        } finally {
            run.setProbing(false);
        }
        return List.of(Matrix.of(run.info()), state.results(), state.options(), state.model());
    }

    private void simulate(Value names) {
        DynareState state = run.state();
        List<Symbol> variables = (names.isEmpty() ? List.<String>of() : Values.texts(names))
                .stream()
                        .map(String::strip)
                        .map(name -> state.layout().declared().endogenous().stream()
                                .filter(each -> each.name().equals(name))
                                .findFirst()
                                .orElseThrow(
                                        () -> MatlabException.error("'" + name + "' is not an endogenous variable"))
                                .symbol())
                        .toList();
        run.call(
                "stoch_simul",
                DynareOptions.option("order", state.options().field("order").at(0), run.here()).stream()
                        .toList(),
                variables);
    }

    private void seed(Call call) {
        if (run.session().extent() == Extent.FIRST_COMPUTATION) {
            return;
        }
        // Dynare's default seed is 0. The name of a generator, if one comes first, does not concern ours.
        int last = call.count() - 1;
        if (call.isText(last) && !call.says(last, "default")) {
            throw call.unsupportedForm();
        }
        long seed = call.isText(last) ? 0 : (long) call.number(last);
        call.host().random().setSeed(seed);
        onGlobals("set_dynare_seed", List.of(new Statement.Option("seed", List.of(Long.toString(seed)), run.here())));
    }
}
