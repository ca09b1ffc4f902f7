package io.saddlepath.engine;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.LinearisedEquations;
import io.saddlepath.engine.perturbation.Companion;
import io.saddlepath.engine.steady.SteadyStates;
import java.util.List;

/** A steady state, with the parameter values at which it holds. */
public final class SteadyState {
    private final Companion companion;
    private final CompiledModel model;
    private final double[] point;

    SteadyState(Companion companion, double[] point) {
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

    Companion companion() {
        return companion;
    }

    /** In the layout of the model, added variables included. */
    public double[] point() {
        return point.clone();
    }
}
