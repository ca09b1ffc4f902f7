package io.saddlepath.study.matlab;

import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.matlab.DynareState;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.util.function.BiConsumer;

/** A perfect-foresight problem as {@code oo_.endo_simul} and {@code oo_.exo_simul}, which MATLAB code may edit before the solver runs. */
public final class PathFields {
    private final DynareState state;
    private final DynareLayout layout;
    private Matrix variables = Matrix.EMPTY;
    private Matrix shocks = Matrix.EMPTY;

    public PathFields(DynareState state) {
        this.state = state;
        layout = state.layout();
    }

    /** A planner's multipliers have a row, and longer leads and lags have none. */
    public void publish(StackedPath course) {
        int n = layout.companion().model().layout().variables();
        int length = layout.lags() + course.periods() + layout.leads();
        variables = Matrix.of(
                Shape.of(n, length),
                at -> course.covers(period(at / n)) ? course.variable(at % n, period(at / n)) : Double.NaN);
        shocks = Matrix.of(
                Shape.of(length, layout.shocks().size()),
                at -> course.covers(period(at % length))
                        ? course.shock(shock(at / length), period(at % length))
                        : Double.NaN);
        state.setResult("endo_simul", variables);
        state.setResult("exo_simul", shocks);
    }

    public void solved(StackedPath course, BiConsumer<String, Value> workspace) {
        publish(course);
        state.setResult("deterministic_simulation", StructArray.NO_FIELDS.with("status", Matrix.of(true)));
        int n = variables.shape().rows();
        for (int i = 0; i < layout.declared().endogenous().size(); i++) {
            int row = i;
            workspace.accept(
                    layout.names().get(i),
                    Matrix.of(Shape.of(variables.shape().columns(), 1), t -> variables.at(row + n * t)));
        }
    }

    /** Takes the code's edits into the problem. */
    public void absorb(StackedPath course, Location location) {
        int n = variables.shape().rows();
        Matrix newVariables = edited("endo_simul", variables, location);
        for (int at = 0; at < variables.count(); at++) {
            int period = period(at / n);
            if (Double.compare(variables.at(at), newVariables.at(at)) != 0) {
                if (layout.names().size() > variables.shape().rows() && (period < 1 || period > course.periods())) {
                    throw new ModFileException(
                            location,
                            "in a model with longer leads or lags, the first and last columns of oo_.endo_simul cannot be edited; give the values in histval or endval");
                }
                course.setVariable(at % n, period, newVariables.at(at));
            }
        }
        int length = shocks.shape().rows();
        Matrix newShocks = edited("exo_simul", shocks, location);
        for (int at = 0; at < shocks.count(); at++) {
            if (Double.compare(shocks.at(at), newShocks.at(at)) != 0) {
                if (period(at % length) < 1
                        && layout.names().size() > variables.shape().rows()) {
                    throw new ModFileException(
                            location, "give the values of shocks before period 1 in histval, not in oo_.exo_simul");
                }
                course.setShock(shock(at / length), period(at % length), newShocks.at(at));
            }
        }
    }

    private Matrix edited(String field, Matrix published, Location location) {
        if (state.results().find(field) instanceof Matrix now
                && now.shape().equals(published.shape())
                && !now.isComplex()) {
            return now;
        }
        throw new ModFileException(
                location,
                "oo_." + field + " is no longer the " + published.shape()
                        + " array that perfect_foresight_setup made; run that command again");
    }

    private int period(int index) {
        return index + 1 - layout.lags();
    }

    private int shock(int column) {
        return layout.shocks().get(column).symbol().index();
    }
}
