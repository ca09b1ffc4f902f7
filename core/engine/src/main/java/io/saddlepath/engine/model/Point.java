package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Input;

/**
 * The layout of the array at which equations are evaluated: parameters, variables, shocks, then trend levels. It
 * describes a steady state, so a variable has one value for all its leads and lags.
 *
 * @param variables the declared endogenous variables, then the added ones
 */
public record Point(int parameters, int variables, int shocks, int trends) {
    public int size() {
        return trend(trends);
    }

    public int variable(int index) {
        return parameters + index;
    }

    public int shock(int index) {
        return variable(variables) + index;
    }

    public int trend(int index) {
        return shock(shocks) + index;
    }

    public int position(Input input) {
        return switch (input.kind()) {
            case PARAMETER -> input.index();
            case ENDOGENOUS, STEADY_ENDOGENOUS -> variable(input.index());
            case EXOGENOUS, STEADY_EXOGENOUS -> shock(input.index());
            case TREND -> trend(input.index());
        };
    }
}
