package io.saddlepath.engine.matlab;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Arrays;

/** {@code M_}, {@code oo_} and {@code options_}, as they describe one pass through a file. */
public final class DynareState {
    private final DynareLayout layout;
    private final StatementTarget target;
    private StructArray model;
    private StructArray options;
    private StructArray results;

    public DynareState(DynareLayout layout, StatementTarget target) {
        this.layout = layout;
        this.target = target;
        model = layout.description();
        options = DynareOptions.defaults(layout);
        results = StructArray.NO_FIELDS.with(
                "steady_state", Matrix.column(new double[layout.names().size()]));
        if (layout.declared().deterministic().isEmpty()) {
            setResult("exo_det_steady_state", Matrix.EMPTY);
        }
        readParameters();
        readShockLevels();
        readCovariance();
    }

    public DynareLayout layout() {
        return layout;
    }

    public StructArray model() {
        return model;
    }

    public StructArray options() {
        return options;
    }

    public StructArray results() {
        return results;
    }

    /** Replaces a field of {@code oo_}. */
    public void setResult(String field, Value value) {
        results = results.with(field, value);
    }

    public void removeResult(String field) {
        results = results.without(field);
    }

    /** Takes structures whose edits have been dealt with. */
    void adopt(StructArray newModel, StructArray newOptions, StructArray newResults) {
        model = newModel;
        options = newOptions;
        results = newResults;
        readParameters();
        readCovariance();
    }

    /** To be called with each statement, once the target has carried it out. */
    public void follow(Statement statement) {
        readParameters();
        if (statement instanceof Statement.Shocks) {
            readCovariance();
        } else if (statement instanceof Statement.InitialValues block) {
            double[] levels =
                    Values.matrix(results.field("steady_state").at(0)).values().clone();
            double[] variables = target.workspace().variables();
            block.assignments().stream()
                    .map(Statement.Assignment::target)
                    .filter(symbol -> symbol.kind() == Symbol.Kind.ENDOGENOUS)
                    .forEach(symbol -> levels[symbol.index()] = variables[symbol.index()]);
            setResult("steady_state", Matrix.column(levels));
            readShockLevels();
        } else if (statement instanceof Statement.Command command
                && command.name().equals("steady")) {
            readShockLevels();
            // As in Dynare, no other command changes this field.
            target.knownSteadyState()
                    .ifPresent(point -> setResult("steady_state", Matrix.column(layout.levels(point))));
        } else if (statement instanceof Statement.ForesightSetup setup) {
            options = options.with("periods", Matrix.of(setup.periods()));
        }
    }

    /** Takes the options of a {@code stoch_simul} or its kin, before it is carried out. */
    public void takeOptions(Statement.Command command) {
        options = DynareOptions.after(
                options.with(
                        "order",
                        Matrix.of(layout.declared().linear() || command.name().equals("osr") ? 1 : 2)),
                command.options());
    }

    public boolean isSet(String option) {
        return options.find(option) instanceof Matrix flag && flag.holds();
    }

    public void readParameters() {
        model = model.with(
                "params",
                Matrix.column(Arrays.copyOf(
                        target.workspace().parameters(),
                        layout.declared().parameters().size())));
    }

    private void readShockLevels() {
        double[] levels = target.workspace().shocks();
        setResult(
                "exo_steady_state",
                Matrix.column(layout.shocks().stream()
                        .mapToDouble(shock -> levels[shock.symbol().index()])
                        .toArray()));
    }

    private void readCovariance() {
        int[] shocks = layout.shocks().stream()
                .mapToInt(shock -> shock.symbol().index())
                .toArray();
        model = model.with("Sigma_e", Matrix.of(Matrices.select(target.shockCovariance(), shocks, shocks)));
    }
}
