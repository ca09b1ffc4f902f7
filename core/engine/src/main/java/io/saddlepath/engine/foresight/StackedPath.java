package io.saddlepath.engine.foresight;

import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.Point;
import java.util.Arrays;

/**
 * The value of every variable and shock in periods 1 to T, and as far before and after as the equations look. As a
 * problem, the variables' values in periods 1 to T are the first guess, and all the others are given.
 */
public final class StackedPath {
    private final Point layout;
    private final int lags;
    private final int periods;
    private final double[] terminal;

    private final int leads;

    /** The variables, then the shocks, each from its value in period {@code 1 - lags}. */
    private final double[][] series;

    /** At the initial {@link Point} up to period 0, and at the terminal one from period 1. */
    StackedPath(Point layout, int lags, int periods, int leads, double[] initial, double[] terminal) {
        this.layout = layout;
        this.lags = lags;
        this.periods = periods;
        this.leads = leads;
        this.terminal = terminal.clone();
        series = Rows.zeros(layout.variables() + layout.shocks(), lags + periods + leads);
        for (int i = 0; i < series.length; i++) {
            Arrays.fill(series[i], 0, lags, initial[layout.variable(i)]);
            Arrays.fill(series[i], lags, series[i].length, terminal[layout.variable(i)]);
        }
    }

    private StackedPath(StackedPath other, double[] terminal) {
        layout = other.layout;
        lags = other.lags;
        periods = other.periods;
        leads = other.leads;
        this.terminal = terminal;
        series = Rows.copy(other.series);
    }

    public int periods() {
        return periods;
    }

    /** Whether the equations look at this period. */
    public boolean covers(int period) {
        return period > -lags && period <= periods + leads;
    }

    public double variable(int index, int period) {
        return series[index][lags + period - 1];
    }

    public double shock(int index, int period) {
        return variable(layout.variables() + index, period);
    }

    /** A value from before the longest lag is left out, since no equation reads it. */
    public void setVariable(int index, int period, double value) {
        if (period > -lags) {
            series[index][lags + period - 1] = value;
        }
    }

    public void setShock(int index, int period, double value) {
        setVariable(layout.variables() + index, period, value);
    }

    /** A variable's value after the last period. */
    public double terminal(int variable) {
        return terminal[layout.variable(variable)];
    }

    /** The point that gives the parameters and the values of {@code STEADY_STATE()}. */
    public double[] point() {
        return terminal;
    }

    /** The same values, under other parameters and {@code STEADY_STATE()} values. */
    StackedPath at(double[] point) {
        return new StackedPath(this, point.clone());
    }

    /** What is left of this course after so many periods, over a new horizon. Periods beyond this one's end stand at the terminal point. */
    public StackedPath after(int elapsed, int horizon, double[] newTerminal) {
        StackedPath rest = new StackedPath(layout, lags, horizon, leads, newTerminal, newTerminal);
        int count = lags + Math.min(horizon, periods - elapsed);
        for (int i = 0; i < series.length && count > 0; i++) {
            System.arraycopy(series[i], elapsed, rest.series[i], 0, count);
        }
        return rest;
    }

    StackedPath copy() {
        return new StackedPath(this, terminal);
    }

    /** The chosen series themselves, not copies. */
    double[][] series(int[] chosen) {
        return Rows.select(series, chosen);
    }

    /** Where in a series the equations of period 1 read each of these dates. */
    int[] starts(int[] dates) {
        int[] starts = new int[dates.length];
        for (int k = 0; k < starts.length; k++) {
            starts[k] = lags + dates[k];
        }
        return starts;
    }

    /** With the variables moved by a share of a step, which has a row for each and a column for each period from 1. */
    StackedPath moved(double[][] step, double share) {
        return moved(step, share, copy());
    }

    /** The same, written over a path that differs from this one only in its variables' values from period 1 to T. */
    StackedPath moved(double[][] step, double share, StackedPath room) {
        for (int i = 0; i < step.length; i++) {
            move(room.series[i], series[i], lags, step[i], share);
        }
        return room;
    }

    private static void move(double[] target, double[] values, int start, double[] change, double share) {
        for (int t = 0; t < change.length; t++) {
            target[start + t] = values[start + t] + share * change[t];
        }
    }

    /** A milder problem, whose given values lie only this share of the way from the terminal ones to these. */
    StackedPath diluted(double share, StackedPath guess) {
        StackedPath diluted = copy();
        for (int i = 0; i < series.length && share != 1; i++) {
            Rows.scale(diluted.series[i], share);
            Rows.shift(diluted.series[i], (1 - share) * terminal[layout.variable(i)]);
        }
        diluted.guess(guess, periods);
        return diluted;
    }

    /** Takes another course's variables, up to the given period, as the first guess. */
    public void guess(StackedPath other, int until) {
        for (int i = 0; i < layout.variables() && until > 0; i++) {
            System.arraycopy(other.series[i], other.lags, series[i], lags, until);
        }
    }
}
