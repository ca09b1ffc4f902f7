package io.saddlepath.engine.matlab;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.matlab.Embedding;
import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.matlab.MatlabCode;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a file that needs the interpreter. Before each of Dynare's statements the edits of its structures take
 * effect, and after it the code sees the new state.
 */
public final class ScriptRun implements Embedding {
    private static final List<String> STRUCTURES = List.of("M_", "options_", "oo_");

    /** Ends the run from within the interpreter, where no {@code try} can catch it. */
    private static final class End extends RuntimeException {
        private static final long serialVersionUID = 1;

        End() {
            super(null, null, false, false);
        }
    }

    private final MatlabCode code;
    private final Script script;
    private final DynareState state;
    private final StatementTarget target;
    private final Interpreter matlab;
    private final Script.Statements statements;
    private final Map<MatlabException, NoSolutionException> unsolved = new HashMap<>();
    private final Set<String> setByCode = new LinkedHashSet<>();
    private int info;
    private boolean probing;
    private boolean calling;
    private @Nullable Place lastEdit;

    public ScriptRun(Script script, DynareState state, StatementTarget target) {
        this.script = script;
        this.state = state;
        this.target = target;
        code = state.layout().companion().model().file().matlab();
        matlab = code.files().interpreter(this);
        statements = script.open(new ScriptWorkspace(matlab, target.workspace(), code.declared(), this::execute));
        ParameterFunctions.addTo(matlab);
        UtilityFunctions.addTo(matlab.library());
        matlab.library().none("set_param_value", 2, call -> {
            ParameterFunctions.set(matlab, call);
            String name = call.text(0).strip();
            setByCode.add(name);
            lastEdit = matlab.place();
            session().notices().parameterSet(name);
            keepGivenValues();
            code.declared().parameters().stream()
                    .filter(each ->
                            each.name().equals(name) && target.workspace().isGiven(each.symbol()))
                    .forEach(each -> session().workspace().mirror(each.symbol(), here()));
        });
        new CommandFunctions(this).addTo(matlab.library());
        matlab.assignInBase("var_list_", new CellArray(Shape.of(0, 0), i -> Matrix.EMPTY));
    }

    public Interpreter interpreter() {
        return matlab;
    }

    public DynareState state() {
        return state;
    }

    public MatlabSession session() {
        return statements.session();
    }

    /** Whether the command that is running is a trial: a call that prints nothing, and either returns no results or serves a function, such as the objective of a search. */
    public boolean isProbing() {
        return probing;
    }

    void setProbing(boolean onlyInfo) {
        probing = onlyInfo;
    }

    /** Keeps the code that Dynare gives for the last solution: 0, or why it failed. */
    public void setInfo(int code) {
        info = code;
        if (!calling) {
            matlab.assignInBase("info", Matrix.of(code));
        }
    }

    /** Whether the code can tell a failure from a success. */
    public boolean readsInfo() {
        return calling || script.program().words().contains("info");
    }

    int info() {
        return info;
    }

    /** The line that is running. */
    public Location here() {
        return MatlabFiles.locate(matlab.place());
    }

    /** The parameters that {@code set_param_value} has set. */
    public Set<String> parametersSetByCode() {
        return Collections.unmodifiableSet(setByCode);
    }

    public List<Notice> notices() {
        return session().notices().notices(code.declared().parameters());
    }

    /** Runs to the end, or to the command at which the file's reader stops. A fault of the code is a {@link ModFileException}. */
    public void run() throws NoSolutionException {
        try {
            publish();
            try {
                matlab.run(script.program());
                absorb();
            } catch (End reached) {
                /* What is still due is reported below. */
            }
            statements.finish();
        } catch (MatlabException e) {
            NoSolutionException cause = unsolved.get(e);
            if (cause != null) {
                throw cause;
            }
            Optional<String> misplaced = e.chain().stream()
                    .findFirst()
                    .flatMap(script::misplacedCommand)
                    .filter(unused -> e.kind() == MatlabException.Kind.ERROR);
            ModFileException refusal = MatlabFiles.refusal(e, here());
            throw misplaced.isPresent() ? new ModFileException(refusal.location(), misplaced.get()) : refusal;
        }
    }

    private void execute(Statement statement) {
        try {
            if (code.steadyStateFile() != null
                    && (StatementSequence.computes(statement) || statement instanceof Statement.FirstComputation)) {
                Map<String, Value> globals = matlab.globals();
                STRUCTURES.forEach(globals::remove);
                target.execute(new Statement.Globals(globals, statement.location()));
            }
            if (statement instanceof Statement.Command command
                    && (command.name().equals("stoch_simul") || command.name().equals("osr"))) {
                state.takeOptions(command);
                if (!calling) {
                    matlab.assignInBase(
                            "var_list_",
                            DynareLayout.column(command.variables().stream()
                                    .map(Symbol::name)
                                    .distinct()
                                    .toList()));
                }
            }
            target.execute(statement);
            state.follow(statement);
        } catch (NoSolutionException e) {
            throw asError(e);
        }
    }

    /** A failure as the error that Dynare would raise, which the code may catch. */
    public MatlabException asError(NoSolutionException failure) {
        MatlabException error = MatlabException.error(String.valueOf(failure.getMessage()));
        unsolved.clear();
        unsolved.put(error, failure);
        return error;
    }

    @Override
    public Optional<byte[]> file(String path) {
        return code.files().bytes(path);
    }

    @Override
    public void hosted(int number, Place place) {
        onGlobals(() -> statements.carryOut(number));
    }

    /** Carries out a command that the code calls as a function, on the state as it is. */
    void call(String command, List<Statement.Option> options, List<Symbol> variables) {
        calling = true;
        try {
            if (!statements.call(command, options, variables, here())) {
                throw new End();
            }
        } finally {
            calling = false;
        }
    }

    /** Does work on the global structures. The work says whether the run should go on. */
    void onGlobals(BooleanSupplier work) {
        absorb();
        try {
            if (!work.getAsBoolean()) {
                throw new End();
            }
        } finally {
            publish();
        }
    }

    @Override
    public void skipped(MatlabException cause, Effect effect, Set<String> names) {
        new SkippedCode(session(), script).record(cause, effect, names, matlab.place());
    }

    @Override
    public void assigned(String name, Place place) {
        if (STRUCTURES.contains(name)) {
            lastEdit = place;
            if (name.equals("M_")) {
                keepGivenValues();
            }
        } else {
            session().notices().variableSet(name, MatlabFiles.locate(place));
        }
    }

    /** A study's values replace every assignment of theirs, before any code can read the file's own. */
    private void keepGivenValues() {
        if (code.declared().parameters().stream()
                .noneMatch(each -> target.workspace().isGiven(each.symbol()))) {
            return;
        }
        StructArray model = Values.struct(matlab.global("M_"));
        double[] given = target.workspace().parameters();
        if (model.find("params") instanceof Matrix own
                && own.count() == code.declared().parameters().size()) {
            matlab.setGlobal(
                    "M_",
                    model.with(
                            "params",
                            Matrix.of(
                                    own.shape(),
                                    i -> target.workspace()
                                                    .isGiven(code.declared()
                                                            .parameters()
                                                            .get(i)
                                                            .symbol())
                                            ? given[i]
                                            : own.at(i))));
        }
    }

    private void absorb() {
        absorb(global("M_", state.model()), global("options_", state.options()), global("oo_", state.results()));
    }

    /** Brings the state to that of these structures, which need not be the global ones. */
    public void absorb(StructArray model, StructArray options, StructArray results) {
        new StructureEdits(state, session(), lastEdit == null ? here() : MatlabFiles.locate(lastEdit))
                .absorb(model, options, results);
    }

    private StructArray global(String name, StructArray otherwise) {
        try {
            return Values.struct(matlab.global(name));
        } catch (MatlabException e) {
            session()
                    .obstruct(StatementSequence.needs(
                            "Dynare's " + name,
                            new UnknownCause(
                                    e.reason(), MatlabFiles.refusal(e, here()).location())));
            return otherwise;
        }
    }

    private void publish() {
        matlab.setGlobal("M_", state.model());
        matlab.setGlobal("options_", state.options());
        matlab.setGlobal("oo_", state.results());
        STRUCTURES.forEach(matlab::shareWithBase);
    }
}
