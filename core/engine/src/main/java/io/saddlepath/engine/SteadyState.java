package io.saddlepath.engine;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.LinearisedEquations;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.engine.steady.SteadyStates;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A steady state, with the parameter values at which it holds. */
public final class SteadyState {
    private final CompanionForm companion;
    private final CompiledModel model;
    private final double[] point;

    SteadyState(CompanionForm companion, double[] point) {
        this.companion = companion;
        model = companion.model();
        this.point = point;
    }

    /** The declared variables, in order of declaration. */
    public double[] variables() {
        return model.variables(point);
    }

    /** That it is inexact or one of many. Finding out can take longer than solving. */
    public List<String> cautions() {
        return SteadyStates.cautions(model, point);
    }

    /** The equations that look as if their author linearised them. */
    public List<String> linearisedEquations() {
        return LinearisedEquations.in(model, point);
    }

    /** A variable's value, by its index among the declared and added ones. */
    public double valueOf(int variable) {
        return point[model.layout().variable(variable)];
    }

    /** The value of a declared variable or shock, if the model has one of this name. */
    public OptionalDouble level(String name) {
        Model declared = model().file().model();
        return Stream.concat(declared.endogenous().stream(), declared.exogenous().stream())
                .filter(each -> each.name().equals(name))
                .map(Declaration::symbol)
                .mapToDouble(symbol -> point[
                        symbol.kind() == Symbol.Kind.ENDOGENOUS
                                ? model().layout().variable(symbol.index())
                                : model().layout().shock(symbol.index())])
                .findFirst();
    }

    /** The value of a declared parameter, after steady_state_model has set those that it does. */
    public double parameter(String name) {
        return point[
                model.file().model().parameters().stream()
                        .filter(declared -> declared.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .symbol()
                        .index()];
    }

    public CompiledModel model() {
        return model;
    }

    CompanionForm companion() {
        return companion;
    }

    /** In the layout of the model, added variables included. */
    public double[] point() {
        return point.clone();
    }
}
