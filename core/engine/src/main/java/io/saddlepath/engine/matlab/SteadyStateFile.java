package io.saddlepath.engine.matlab;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs {@code [ys, params, check] = model_steadystate(ys, exo, M_, options_)}, or the older {@code [ys, check] =
 * model_steadystate(ys, exo)} with its global {@code M_}. Each call has a session of its own, so threads can share this.
 */
public record SteadyStateFile(DynareLayout layout, String function) {
    /** Sets the variables, and the parameters that the function changes. The globals are those of the model file's own code. */
    public void apply(StatementTarget target, Map<String, Value> globals) throws NoSolutionException {
        Location location = new Location(function + ".m", 1, 1);
        SymbolValues workspace = target.workspace();
        DynareState state = new DynareState(layout, target);
        double[] guess = Arrays.copyOf(workspace.variables(), layout.names().size());
        Interpreter matlab = layout.companion().model().file().matlab().files().interpreter();
        globals.forEach(matlab::setGlobal);
        matlab.setGlobal("M_", state.model());
        matlab.setGlobal("options_", state.options());
        matlab.setGlobal("oo_", state.results().with("steady_state", Matrix.column(guess)));
        ParameterFunctions.addTo(matlab);
        UtilityFunctions.addTo(matlab.library());
        Program.Definition definition = matlab.definition(function)
                .filter(found -> found.results().size() == 2 || found.results().size() == 3)
                .orElseThrow(
                        () -> new ModFileException(
                                location,
                                "this steady-state file does not start 'function [ys, params, check] = name(ys, exo, M_, options_)'"));
        List<Value> arguments = List.of(
                Matrix.column(guess),
                Matrix.column(Arrays.copyOf(
                        workspace.shocks(), layout.declared().exogenous().size())),
                state.model(),
                state.options());
        try {
            List<Value> results = matlab.call(
                    function,
                    arguments.subList(
                            0,
                            definition.parameters().contains("varargin")
                                    ? 4
                                    : Math.min(4, definition.parameters().size())),
                    definition.results().size());
            if (Arrays.stream(Values.matrix(results.get(results.size() - 1)).values())
                    .anyMatch(check -> check != 0)) {
                throw failure("reports a failure in its last result");
            }
            Value parameters = results.size() == 3
                    ? results.get(1)
                    : Values.struct(matlab.global("M_")).field("params").at(0);
            if (!Objects.equals(
                            Values.struct(matlab.global("M_")).find("Sigma_e"),
                            state.model().find("Sigma_e"))
                    && !Values.equal(
                            Values.struct(matlab.global("M_")).field("Sigma_e").at(0),
                            state.model().field("Sigma_e").at(0))) {
                throw new ModFileException(
                        location,
                        "a steady-state file cannot edit M_.Sigma_e; multiply the shock by a parameter instead");
            }
            setParameters(Values.matrix(parameters), workspace, location);
            setVariables(Values.matrix(results.get(0)), workspace, location);
        } catch (MatlabException e) {
            if (e.kind() != MatlabException.Kind.ERROR) {
                throw MatlabFiles.refusal(e, location);
            }
            throw failure("fails at " + MatlabFiles.refusal(e, location).getMessage());
        }
    }

    private void setParameters(Matrix values, SymbolValues workspace, Location location) throws NoSolutionException {
        List<Declaration> parameters = layout.declared().parameters();
        if (values.count() != parameters.size()) {
            throw new ModFileException(
                    location,
                    "this function gives " + values.count() + " parameters, and the model has " + parameters.size());
        }
        double[] before = workspace.parameters();
        for (Declaration parameter : parameters) {
            int i = parameter.symbol().index();
            if (values.imaginaryAt(i) != 0) {
                throw failure("gives " + parameter.name() + " a complex value");
            }
            if (Double.compare(values.at(i), before[i]) != 0) {
                if (workspace.isGiven(parameter.symbol())
                        && !(Math.abs(values.at(i) - before[i]) <= 1e-12 * Math.abs(before[i]))) {
                    throw new ModFileException(
                            location,
                            "this function computes '" + parameter.name()
                                    + "', and would overwrite the value that is given for it. Change the parameters that it is computed from");
                }
                workspace.assign(new Statement.Assignment(parameter.symbol(), Exprs.number(values.at(i)), location));
            }
        }
    }

    private void setVariables(Matrix values, SymbolValues workspace, Location location) throws NoSolutionException {
        List<Declaration> variables = layout.declared().endogenous();
        if (values.count() < variables.size()) {
            throw new ModFileException(
                    location,
                    "this function gives " + values.count() + " variables, and the model has " + variables.size());
        }
        double[] levels = new double[variables.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = values.at(i);
            if (values.imaginaryAt(i) != 0 || Double.isNaN(levels[i])) {
                throw failure("gives " + variables.get(i).name()
                        + (values.imaginaryAt(i) != 0 ? " a complex value" : " the value NaN"));
            }
        }
        double[] all = workspace.variables();
        System.arraycopy(levels, 0, all, 0, levels.length);
        workspace.setVariables(all);
    }

    private NoSolutionException failure(String what) {
        return new NoSolutionException(
                NoSolutionException.Kind.NO_STEADY_STATE, () -> "no steady state: " + function + ".m " + what);
    }
}
