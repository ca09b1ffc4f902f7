package io.saddlepath.matlab;

import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.library.Figures;
import io.saddlepath.matlab.library.Host;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.library.Sandbox;
import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/** One MATLAB session. Not thread-safe. Faults of the code are thrown as {@link MatlabException}. */
public final class Interpreter implements Host {
    /** A statement is a step, and so are 64 elements of an array. */
    public static final long STEPS = 20_000_000;

    private static final int DEEPEST = 200;
    private static final int MOST_OUTPUT = 4 << 20;
    /** These take no longer for a large array. */
    private static final Set<String> INSTANT = Set.of("size", "numel", "length", "isempty");

    private final Embedding embedding;
    private final long limit;
    private final Library own = new Library();
    private final UserFunctions users;
    private final Executor executor;
    private final Sandbox files;
    private final Figures figures = new Figures();
    private final Random random = new Random(0);
    private final StringBuilder output = new StringBuilder();
    private final Map<String, Frame.Slot> shared = new HashMap<>();
    private final Frame base = new Frame(new HashMap<>(), null);
    private Frame frame = base;
    private Place place = new Place("", 1);
    private long steps;
    private int depth;

    /** The programs are the parsed files of the embedding's folder, by path. Several sessions may share a concurrent map of them. */
    public Interpreter(Embedding embedding, Map<String, Optional<Program>> programs, long limit) {
        this.embedding = embedding;
        this.limit = limit;
        files = new Sandbox(embedding::file);
        users = new UserFunctions(this, programs);
        executor = new Executor(this, embedding);
        new WorkspaceFunctions(this).addTo(own, users);
    }

    /** Where the embedding adds its own functions. */
    public Library library() {
        return own;
    }

    public void run(Program program) {
        guarded(() -> {
            runScript(program);
            return true;
        });
    }

    public List<Value> call(String name, List<Value> arguments, int wanted) {
        return guarded(() -> function(name).body().call(arguments, wanted));
    }

    /** The value of an expression in the present workspace. */
    public Value evaluate(String text) {
        return Values.first(call("eval", List.of(Matrix.text(text)), 1));
    }

    /** The definition of a function in a file of its own. */
    public Optional<Program.Definition> definition(String name) {
        return users.program(name + ".m").flatMap(Program::main);
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            MatlabException refusal = MatlabException.refused(
                    "the code passes the limit of " + (exhausted instanceof OutOfMemoryError ? "memory" : "nesting"));
            refusal.chain().add(place);
            throw refusal;
        }
    }

    void runScript(Program program) {
        Map<String, Program.Definition> visible = new HashMap<>(frame.siblings);
        visible.putAll(program.functions());
        frame.siblings = visible;
        in(frame, () -> executor.run(program.body()));
    }

    <T> T in(Frame other, Supplier<T> work) {
        if (depth >= DEEPEST) {
            throw MatlabException.refused("calls are nested beyond the limit of " + DEEPEST);
        }
        spend(1);
        Frame outer = frame;
        Place from = place;
        frame = other;
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
            frame = outer;
            place = from;
        }
    }

    @Override
    public FunctionValue function(String name) {
        FunctionValue function = find(name);
        if (function == null) {
            throw MatlabException.unavailable(
                    "'" + name + "' is not a variable, and no such MATLAB function is available");
        }
        return function;
    }

    /** The embedding's functions come first, so that a file cannot shadow one whose effect it tracks. */
    @Nullable
    FunctionValue find(String name) {
        Function<Call, List<Value>> hosted = own.find(name);
        FunctionValue user = hosted == null ? users.find(name) : null;
        Function<Call, List<Value>> builtIn =
                hosted != null || user != null ? hosted : Library.standard().find(name);
        return builtIn == null
                ? user
                : new FunctionValue(
                        name, (arguments, wanted) -> callBuiltIn(builtIn, new Call(name, arguments, wanted, this)));
    }

    boolean isUsers(String name) {
        return users.find(name) != null;
    }

    private List<Value> callBuiltIn(Function<Call, List<Value>> function, Call call) {
        try {
            List<Value> results = function.apply(call);
            spend(1
                    + (call.count() == 0 || INSTANT.contains(call.name())
                            ? 0
                            : call.value(0).count() / 64));
            return results;
        } catch (IndexOutOfBoundsException
                | IllegalArgumentException
                | NoSuchElementException
                | ArithmeticException
                | MathRuntimeException e) {
            // The libraries beneath check their arguments in their own ways.
            throw MatlabException.error(call.name() + " fails on these arguments"
                    + (e instanceof MathRuntimeException ? ": " + e.getMessage() : ""));
        }
    }

    void begin(Place next) {
        place = next;
        spend(1);
    }

    public boolean isInFunction() {
        return frame != base;
    }

    /** The statement that is running. */
    public Place place() {
        return place;
    }

    @Override
    public void spend(long more) {
        steps += more;
        if (steps > limit) {
            throw MatlabException.refused("the MATLAB code passes the limit of " + limit
                    + " steps. Look for a loop that never ends, or raise it with --matlab-steps");
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Binds a name in the present frame to a global variable, or to one that its function keeps. */
    public void share(String name, boolean global) {
        frame.slots.put(name, shared(global ? name : frame.function + " " + name));
    }

    private Frame.Slot shared(String key) {
        return shared.computeIfAbsent(key, absent -> {
            Frame.Slot slot = new Frame.Slot();
            slot.set(Matrix.EMPTY);
            return slot;
        });
    }

    /** Throws the cause if it could not be worked out. */
    public Value global(String name) {
        return Objects.requireNonNull(shared(name).share());
    }

    public void setGlobal(String name, Value value) {
        shared(name).set(value);
    }

    boolean isShared(String name, Frame.Slot slot) {
        return shared.get(name) == slot;
    }

    /** The global variables that have a value. */
    public Map<String, Value> globals() {
        Map<String, Value> globals = new HashMap<>();
        shared.forEach((name, slot) -> {
            if (slot.cause == null && !name.contains(" ")) {
                globals.put(name, global(name));
            }
        });
        return globals;
    }

    /** Makes a global variable visible in the base workspace, even if it was cleared there. */
    public void shareWithBase(String name) {
        base.slots.put(name, shared(name));
    }

    /** Where code last assigned to a global variable. */
    public Place assignmentOf(String global) {
        return Objects.requireNonNullElse(shared(global).assignedAt, place);
    }

    public boolean hasVariable(String name) {
        return frame.has(name);
    }

    /** Throws the cause if it could not be worked out. */
    public Optional<Value> variable(String name) {
        return Optional.ofNullable(frame.slots.get(name)).map(Frame.Slot::share);
    }

    @Override
    public Map<String, Value> variables() {
        return frame.values();
    }

    @Override
    public void assign(String name, Value value) {
        if (!name.isEmpty()) {
            frame.slot(name).set(value);
        }
    }

    public void assignInBase(String name, Value value) {
        base.slot(name).set(value);
    }

    /** Makes any use of a variable in the base workspace unavailable, for this reason. */
    public void withhold(String name, MatlabException cause) {
        base.slot(name).cause = cause;
    }

    @Override
    public void print(String text) {
        spend(text.length() / 16);
        if (output.length() < MOST_OUTPUT) {
            output.append(text, 0, Math.min(text.length(), MOST_OUTPUT - output.length()));
            output.append(
                    output.length() == MOST_OUTPUT
                            ? "\n[The rest is cut: the limit is " + (MOST_OUTPUT >> 20) + " MB.]\n"
                            : "");
        }
    }

    public String output() {
        return output.toString();
    }

    @Override
    public Sandbox files() {
        return files;
    }

    @Override
    public Figures figures() {
        return figures;
    }

    @Override
    public Random random() {
        return random;
    }

    Frame frame() {
        return frame;
    }

    Frame base() {
        return base;
    }

    Executor executor() {
        return executor;
    }

    Embedding embedding() {
        return embedding;
    }
}
