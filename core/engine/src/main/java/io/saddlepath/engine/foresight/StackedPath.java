package io.saddlepath.engine.foresight;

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

    /** A row for each period: the variables, then the shocks. */
    private final double[][] rows;

    /** At the initial {@link Point} up to period 0, and at the terminal one from period 1. */
    StackedPath(Point layout, int lags, int periods, int leads, double[] initial, double[] terminal) {
        this.layout = layout;
        this.lags = lags;
        this.periods = periods;
        this.terminal = terminal.clone();
        rows = new double[lags + periods + leads][];
        Arrays.setAll(
                rows, row -> Arrays.copyOfRange(row < lags ? initial : terminal, layout.variable(0), layout.trend(0)));
    }

    private StackedPath(StackedPath other, double[] terminal) {
        layout = other.layout;
        lags = other.lags;
        periods = other.periods;
        this.terminal = terminal;
        rows = Arrays.stream(other.rows).map(double[]::clone).toArray(double[][]::new);
    }

    public int periods() {
        return periods;
    }

    /** Whether the equations look at this period. */
    public boolean covers(int period) {
        return period > -lags && lags + period <= rows.length;
    }

    public double variable(int index, int period) {
        return row(period)[index];
    }

    public double shock(int index, int period) {
        return row(period)[layout.variables() + index];
    }

    /** A value from before the longest lag is left out, since no equation reads it. */
    public void setVariable(int index, int period, double value) {
        if (period > -lags) {
            row(period)[index] = value;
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
        StackedPath rest =
                new StackedPath(layout, lags, horizon, rows.length - lags - periods, newTerminal, newTerminal);
        for (int t = 1 - lags; t <= Math.min(horizon, periods - elapsed); t++) {
            System.arraycopy(row(t + elapsed), 0, rest.row(t), 0, row(1).length);
        }
        return rest;
    }

    StackedPath copy() {
        return new StackedPath(this, terminal);
    }

    /** The values that the equations of the given period read. */
    double[] read(int[] columns, int[] leads, int period) {
        double[] values = new double[columns.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = row(period + leads[k])[columns[k]];
        }
        return values;
    }

    /** With the variables moved by a share of a step, which has a row for each period from 1. */
    StackedPath moved(double[][] step, double share) {
        StackedPath moved = copy();
        for (int t = 1; t <= periods; t++) {
            double[] row = moved.row(t);
            double[] change = step[t - 1];
            for (int i = 0; i < change.length; i++) {
                row[i] += share * change[i];
            }
        }
        return moved;
    }

    /** A milder problem, whose given values lie only this share of the way from the terminal ones to these. */
    StackedPath diluted(double share, StackedPath guess) {
        StackedPath diluted = copy();
        for (double[] row : share == 1 ? new double[0][] : diluted.rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = share * row[i] + (1 - share) * terminal[layout.variable(i)];
            }
        }
        diluted.guess(guess, periods);
        return diluted;
    }

    /** Takes another course's variables, up to the given period, as the first guess. */
    public void guess(StackedPath other, int until) {
        for (int t = 1; t <= until; t++) {
            System.arraycopy(other.row(t), 0, row(t), 0, layout.variables());
        }
    }

    private double[] row(int period) {
        return rows[lags + period - 1];
    }
}
