package io.saddlepath.engine;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.steady.SteadyStates;
import java.util.List;

/** A steady state, with the parameter values at which it holds. */
public final class SteadyState {
    private final CompiledModel model;
    private final double[] point;

    SteadyState(CompiledModel model, double[] point) {
        this.model = model;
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

    double[] point() {
        return point;
    }
}
