package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The MATLAB session in which Dynare would run a file. Every statement passes through it, since MATLAB code decides
 * which of Dynare's statements run and supplies their undeclared names.
 */
public final class MatlabSession {
    private final SymbolTable symbols;
    private final StatementSequence timeline;
    private final SourceFiles files;
    private final Extent extent;
    private final MatlabWorkspace workspace;
    private final ControlFlow flow;
    private final Interpreter interpreter;
    private final Map<String, Statement.Option> pendingOptions = new LinkedHashMap<>();
    private final MatlabNotices remarks = new MatlabNotices();
    private final Effects effects;
    private final Map<String, Optional<SourceText>> dataFiles = new HashMap<>();
    private boolean filesWritten;
    private @Nullable UnknownCause editOfPaths;

    /** 1 if a steady-state file has returned early, where that depends on parameters. */
    private Expr returnedEarly = Exprs.ZERO;

    public MatlabSession(SymbolTable symbols, StatementSequence timeline, SourceFiles files, Extent extent) {
        this(symbols, timeline, files, extent, new MatlabWorkspace(symbols, timeline, false));
    }

    MatlabSession(
            SymbolTable symbols,
            StatementSequence timeline,
            SourceFiles files,
            Extent extent,
            MatlabWorkspace workspace) {
        this.symbols = symbols;
        this.timeline = timeline;
        this.files = files;
        this.extent = extent;
        this.workspace = workspace;
        this.flow = new ControlFlow(workspace);
        this.effects = new Effects(files);
        this.interpreter = new Interpreter(this, workspace, flow, effects);
    }

    /** Runs the rest of a line as MATLAB. Reading goes on at the offset returned, which a loop may move back. */
    public int runLine(LocatedText source, int offset) {
        return interpreter.run(new Code(source, source.text().length(), true), offset, true);
    }

    /** Runs a stretch that is all MATLAB, such as a {@code verbatim} block. */
    public void runAll(LocatedText source, int from, int to) {
        interpreter.run(new Code(source, to, false), from, false);
    }

    /** Whether the present statement is in a branch that is not taken. */
    public boolean isSkipped() {
        return flow.isSkipped();
    }

    /** Why it is not certain that the present statement runs, if it is not. */
    public @Nullable UnknownCause doubtAboutRunning() {
        return flow.doubtOrGuard();
    }

    /** Whether a name without a value is surely a mistake that Dynare would stop at, before it computes anything. */
    public boolean knowsEveryName() {
        return workspace.fog() == null && !flow.mayNotRun() && !timeline.hasComputed();
    }

    public Set<String> variableNames() {
        return Collections.unmodifiableSet(workspace.names());
    }

    /** The value that a Dynare expression gets for an undeclared name or function. Throws {@link Unevaluable}. */
    public Expr evaluate(String name, List<Expr> arguments, Location location) {
        Arithmetic arithmetic = new Arithmetic(workspace, location);
        List<MatlabValue> values = new ArrayList<>();
        arguments.forEach(argument -> values.add(Numbers.scalar(arithmetic.hold(argument))));
        return arithmetic.scalar(MatlabEvaluator.named(name, values, arithmetic));
    }

    /**
     * The elements of a Dynare expression in which a MATLAB vector stands, such as {@code (rho * sizes)}. Throws
     * {@link Unevaluable}.
     */
    public List<Expr> evaluateVector(LocatedText source, int from, int to) {
        List<Token> tokens = new Code(source, to, true).sentenceAt(from).tokens();
        Arithmetic arithmetic = new Arithmetic(workspace, source.locate(from));
        // Declared names mean Dynare's values here, not their MATLAB namesakes.
        Map<String, Optional<MatlabValue>> namesakes = new HashMap<>();
        try {
            for (Token token : tokens) {
                Symbol symbol = token.isName() ? symbols.find(token.text()) : null;
                if (symbol != null) {
                    namesakes.putIfAbsent(token.text(), Optional.ofNullable(workspace.find(token.text())));
                    Expr value = symbol.kind() == Symbol.Kind.PARAMETER
                            ? workspace.parameter(symbol, arithmetic.location())
                            : arithmetic.hold(new Expr.Reference(symbol, 0, arithmetic.location()));
                    workspace.put(token.text(), Numbers.scalar(value));
                }
            }
            return arithmetic.numbers(new MatlabEvaluator(tokens, arithmetic).value()).elements().stream()
                    .map(arithmetic::hold)
                    .toList();
        } finally {
            namesakes.forEach((name, old) ->
                    old.ifPresentOrElse(value -> workspace.put(name, value), () -> workspace.remove(name)));
        }
    }

    /** Sets a parameter, and with {@code alsoVariable} its MATLAB namesake. The value may throw {@link Unevaluable}. */
    public void setParameter(Symbol parameter, Supplier<Expr> value, boolean alsoVariable, Location location) {
        if (flow.isSkipped()) {
            return;
        }
        MatlabValue copy;
        try {
            Expr result = guarded(parameter, value.get(), location);
            // Steady-state files write every parameter back, changed or not.
            if (!workspace.inSteadyStateFile() || !timeline.isCopyOf(parameter, result)) {
                timeline.add(new Statement.Assignment(parameter, result, location));
            }
            copy = Numbers.scalar(workspace.parameter(parameter, location));
        } catch (Unevaluable e) {
            timeline.lose(parameter, e.doubt());
            passOver(location);
            copy = new MatlabValue.Unknown(e.doubt());
        }
        remarks.parameterSet(parameter.name());
        if (alsoVariable) {
            try {
                new Assignments(this, workspace, flow)
                        .store(parameter.name(), copy, new Arithmetic(workspace, location));
            } catch (Unevaluable e) {
                workspace.put(parameter.name(), new MatlabValue.Unknown(e.doubt()));
            }
        }
    }

    private Expr guarded(Symbol parameter, Expr value, Location location) {
        UnknownCause doubt = flow.doubt();
        if (doubt != null) {
            throw new Unevaluable(doubt);
        }
        Expr guard = flow.guard();
        if (guard == null) {
            return value;
        }
        boolean hasValue = timeline.isAssigned(parameter) || timeline.doubtAbout(parameter) != null;
        Expr otherwise = hasValue ? workspace.parameter(parameter, location) : Exprs.number(Double.NaN);
        return Arithmetic.select(guard, value, otherwise);
    }

    /** Adds a block or a command, if it runs. */
    public void add(Statement statement) {
        if (flow.isSkipped()) {
            return;
        }
        UnknownCause doubt = flow.doubtOrGuard();
        if (doubt != null) {
            timeline.obstruct(StatementSequence.needs(
                    "whether line " + statement.location().line() + " runs", doubt));
        }
        timeline.add(statement);
    }

    /** Records something that cannot be run and would matter to any later computation. */
    public void obstruct(UnknownCause doubt) {
        if (!flow.isSkipped()) {
            timeline.obstruct(doubt);
            passOver(doubt.location());
        }
    }

    /** Records a statement that is not carried out, and would matter to later computations of these kinds. */
    public void obstruct(UnknownCause doubt, Set<Computation> kinds) {
        if (!flow.isSkipped()) {
            timeline.obstruct(doubt, kinds);
        }
    }

    /** Records a computation that is not carried out. The run goes on, but does not count as complete. */
    void omit(UnknownCause doubt) {
        if (!flow.isSkipped() && readsWholeFile()) {
            timeline.omit(doubt);
        }
    }

    boolean readsWholeFile() {
        return extent == Extent.WHOLE_FILE;
    }

    /** Whether a name may be a variable that is not followed here: a response that Dynare stored, such as {@code y_e}, or one set by code that was not run. */
    boolean mayBeResult(String name) {
        return workspace.fog() != null
                || isDeclared(name)
                || name.endsWith("_")
                || (timeline.hasComputed()
                        && IntStream.range(1, name.length())
                                .anyMatch(i -> name.charAt(i) == '_' && isDeclared(name.substring(0, i))));
    }

    /** Sets an option from outside a command. It goes to the next {@code stoch_simul}. */
    public void setOption(Statement.Option option) {
        UnknownCause doubt = flow.doubtOrGuard();
        if (flow.isSkipped()) {
            return;
        }
        if (doubt != null) {
            timeline.obstruct(StatementSequence.needs("the option " + option.name(), doubt));
        }
        pendingOptions.put(option.name(), option);
    }

    /** The options of a {@code stoch_simul}, after those set since the last one that it does not override. */
    public List<Statement.Option> withPendingOptions(List<Statement.Option> own) {
        if (flow.isSkipped()) {
            return own;
        }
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

    void noteEditOfPaths(UnknownCause doubt) {
        editOfPaths = doubt;
    }

    /** MATLAB code since the last call that changed the paths from which a perfect-foresight solver would start. */
    public Optional<UnknownCause> takeEditOfPaths() {
        Optional<UnknownCause> edit = Optional.ofNullable(editOfPaths);
        editOfPaths = null;
        return edit;
    }

    /** Records a statement that changes no result and is not carried out. */
    public void passOver(Location location) {
        if (!flow.isSkipped()) {
            remarks.passOver(location);
        }
    }

    public void noteFilesWritten() {
        filesWritten = true;
    }

    /** A file of values beside the model. Throws {@link Unevaluable} if it is missing or may be out of date. */
    public SourceText dataFile(String name, Location location) {
        if (filesWritten) {
            throw new Unevaluable("an earlier line may have written or moved " + Scanning.quote(name), location);
        }
        SourceText file = dataFiles
                .computeIfAbsent(name, path -> SourceText.read(files, path))
                .orElseThrow(() -> new Unevaluable("cannot find the file " + Scanning.quote(name), location));
        if (!workspace.afford(100 + file.text().length() / 16)) {
            throw new Unevaluable(MatlabWorkspace.tooMuchWork(location));
        }
        return file;
    }

    public void requireBlocksClosed() {
        flow.requireClosed();
    }

    /** Whether the user has a MATLAB file of this name beside the model. */
    public boolean hasFunctionFile(String name) {
        return effects.fileOf(name).isPresent();
    }

    public List<Notice> notices() {
        return remarks.notices(symbols.declarations(Symbol.Kind.PARAMETER));
    }

    MatlabNotices remarks() {
        return remarks;
    }

    /** Follows a {@code return}, unless that would leave the file without any result. */
    boolean leave(Arithmetic arithmetic) {
        Expr guard = flow.guard();
        if (guard == null && (workspace.inSteadyStateFile() || timeline.hasComputed())) {
            passOver(arithmetic.location());
            flow.skipTheRest();
            return true;
        }
        if (guard != null && workspace.inSteadyStateFile()) {
            returnedEarly = arithmetic.hold(Exprs.binary(Operation.MAX, returnedEarly, guard));
            return true;
        }
        return false;
    }

    Expr returnedEarly() {
        return returnedEarly;
    }

    public boolean readsForesight() {
        return extent == Extent.FORESIGHT || extent == Extent.WHOLE_FILE;
    }

    public boolean readsEstimation() {
        return extent == Extent.ESTIMATION;
    }

    /** Whether reading stops before any command that draws random numbers. */
    boolean ignoresSeed() {
        return extent == Extent.FIRST_COMPUTATION;
    }

    boolean isDeclared(String name) {
        return symbols.find(name) != null;
    }
}
