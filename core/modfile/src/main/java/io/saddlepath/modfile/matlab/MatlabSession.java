package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The MATLAB session in which Dynare would run a file. Every statement that does something passes through it. */
public final class MatlabSession {
    private final MatlabWorkspace workspace;
    private final StatementSequence timeline;
    private final MatlabNotices notices;
    private final MatlabFiles files;
    private final Extent extent;
    private final Map<String, Statement.Option> pendingOptions = new LinkedHashMap<>();
    private boolean filesWritten;

    /** The needed parameters are those that a computation reads. */
    public MatlabSession(
            MatlabWorkspace workspace, Set<Symbol> needed, MatlabNotices notices, MatlabFiles files, Extent extent) {
        this.workspace = workspace;
        this.notices = notices;
        this.files = files;
        this.extent = extent;
        timeline = new StatementSequence(workspace::execute, needed);
    }

    public MatlabWorkspace workspace() {
        return workspace;
    }

    public StatementSequence timeline() {
        return timeline;
    }

    public MatlabFiles files() {
        return files;
    }

    public MatlabNotices notices() {
        return notices;
    }

    public Extent extent() {
        return extent;
    }

    /** Sets a parameter, and with {@code alsoVariable} its MATLAB namesake. */
    public void setParameter(Symbol parameter, Expr value, boolean alsoVariable, Location location) {
        timeline.add(new Statement.Assignment(parameter, value, location));
        notices.parameterSet(parameter.name());
        if (alsoVariable) {
            workspace.mirror(parameter, location);
        }
    }

    /** Gives a parameter a value that cannot be worked out. */
    public void loseParameter(Symbol parameter, UnknownCause doubt, Location location) {
        timeline.add(new Statement.Assignment(parameter, Exprs.number(Double.NaN), location));
        timeline.lose(parameter, doubt);
        workspace.withhold(parameter, doubt);
        passOver(location);
    }

    public void add(Statement statement) {
        timeline.add(statement);
    }

    /** Records something that cannot be run and would matter to any later computation. */
    public void obstruct(UnknownCause doubt) {
        timeline.obstruct(doubt);
        passOver(doubt.location());
    }

    /** Records a statement that is not carried out, and would matter to later computations of these kinds. */
    public void obstruct(UnknownCause doubt, Set<Computation> kinds) {
        timeline.obstruct(doubt, kinds);
    }

    /** Sets an option from outside a command. It goes to the next command that reads it. */
    public void setOption(Statement.Option option) {
        pendingOptions.put(option.name(), option);
    }

    /** The options of a {@code stoch_simul}, after those set since the last one that it does not override. */
    public List<Statement.Option> withPendingOptions(List<Statement.Option> own) {
        own.forEach(option -> pendingOptions.remove(option.name()));
        // Each command sets its own order, whether or not it gives one.
        pendingOptions.remove("order");
        List<Statement.Option> options = new ArrayList<>(pendingOptions.values());
        options.addAll(own);
        pendingOptions.clear();
        return options;
    }

    /** Takes an option that was set from outside a command. */
    public Optional<Statement.Option> takeOption(String name) {
        return Optional.ofNullable(pendingOptions.remove(name));
    }

    /** Records a statement that changes no result and is not carried out. */
    public void passOver(Location location) {
        notices.passOver(location);
    }

    public void noteFilesWritten() {
        filesWritten = true;
    }

    /** A file of values beside the model. Throws {@link Unevaluable} if it is missing or may be out of date. */
    public SourceText dataFile(String name, Location location) {
        if (filesWritten) {
            throw new Unevaluable(
                    new UnknownCause("an earlier line may have written or moved " + Scanning.quote(name), location));
        }
        return files.text(name)
                .orElseThrow(() ->
                        new Unevaluable(new UnknownCause("cannot find the file " + Scanning.quote(name), location)));
    }

    public boolean readsForesight() {
        return extent == Extent.FORESIGHT || extent == Extent.WHOLE_FILE;
    }

    public boolean readsEstimation() {
        return extent == Extent.ESTIMATION;
    }
}
