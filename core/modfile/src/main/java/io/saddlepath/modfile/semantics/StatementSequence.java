package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on what a file does. Code that cannot be run matters only if a computation depends on it, so its refusal waits for one. */
public final class StatementSequence {
    private static final String REMEDY = "; run that part in MATLAB or Octave and write its result in the file";

    private final Consumer<Statement> target;
    private final Set<Symbol> needed;
    private final Map<Symbol, UnknownCause> lost = new LinkedHashMap<>();
    private final Map<Computation, UnknownCause> obstacles = new EnumMap<>(Computation.class);
    private @Nullable UnknownCause obstacle;
    private @Nullable UnknownCause omission;
    private boolean computed;

    /** The needed parameters are those that a computation reads. */
    public StatementSequence(Consumer<Statement> target, Set<Symbol> needed) {
        this.target = target;
        this.needed = needed;
    }

    public void add(Statement statement) {
        if (statement instanceof Statement.Assignment assignment) {
            lost.remove(assignment.target());
        }
        kindOf(statement).ifPresent(kind -> {
            refuseObstacles(kind);
            computed = true;
        });
        target.accept(statement);
    }

    /** A parameter gets a value that cannot be worked out. */
    public void lose(Symbol parameter, UnknownCause doubt) {
        lost.put(parameter, doubt);
    }

    /** Code that could change anything. Only the first is kept, since nothing runs past it. */
    public void obstruct(UnknownCause doubt) {
        obstacle = obstacle == null ? doubt : obstacle;
    }

    /** A statement that is not carried out, and would change computations of these kinds. */
    public void obstruct(UnknownCause doubt, Set<Computation> kinds) {
        kinds.forEach(kind -> obstacles.putIfAbsent(kind, doubt));
    }

    /** A computation that is not carried out, and on which no other depends. The first is reported after all that can be run. */
    public void omit(UnknownCause doubt) {
        omission = omission == null ? doubt : omission;
    }

    public @Nullable UnknownCause doubtAbout(Symbol parameter) {
        return lost.get(parameter);
    }

    /** Whether nothing has been computed or left out yet, so that a name without a value is surely a mistake. */
    public boolean isUntouched() {
        return !computed && obstacle == null;
    }

    /** Reports what is still due. The flag says whether the caller computes with the final state. */
    public void finish(boolean computesAtEnd) {
        if (computesAtEnd || !computed) {
            refuseObstacles(Computation.PERTURBATION);
        }
        refuse(omission);
    }

    /** The refusal of something that needs a value in doubt. */
    public static UnknownCause needs(String what, UnknownCause doubt) {
        return new UnknownCause(
                what + " depends on code that cannot be run: " + doubt.reason() + REMEDY, doubt.location());
    }

    public static boolean computes(Statement statement) {
        return kindOf(statement).isPresent();
    }

    private static Optional<Computation> kindOf(Statement statement) {
        if (statement instanceof Statement.Estimation) {
            return Optional.of(Computation.ESTIMATION);
        }
        if (statement instanceof Statement.ForesightSetup) {
            return Optional.of(Computation.FORESIGHT);
        }
        if (statement instanceof Statement.RuleProblem || statement instanceof Statement.StartingPoint) {
            return Optional.of(Computation.PERTURBATION);
        }
        return statement instanceof Statement.Command command ? Computation.of(command.name()) : Optional.empty();
    }

    /** Refuses what stands in the way of a computation of this kind. */
    public void refuseObstacles(Computation kind) {
        refuse(obstacle);
        obstacle = null;
        lost.entrySet().stream()
                .filter(entry -> needed.contains(entry.getKey()))
                .findFirst()
                .ifPresent(
                        first -> refuse(needs("the parameter '" + first.getKey().name() + "'", first.getValue())));
        refuse(obstacles.remove(kind));
    }

    private void refuse(@Nullable UnknownCause cause) {
        if (cause != null) {
            target.accept(new Statement.Unsupported(cause.reason(), cause.location()));
        }
    }
}
