package io.saddlepath.engine.perturbation;

/** Where a coefficient goes. The timing is -1, 0 or 1 for a variable, or {@link #SHOCK}. */
record Slot(int equation, int column, int timing) {
    static final int SHOCK = 2;
}
