package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file does, in order. Whether code that cannot be run matters depends on what follows it, so that is settled
 * here, once the whole file is known.
 */
public final class StatementSequence {
    private static final String REMEDY = "; run that part in MATLAB or Octave and write its result in the file";

    private sealed interface Step {}

    private record Run(Statement statement) implements Step {}

    /** A parameter gets a value that cannot be worked out. It matters if a computation needs that value. */
    private record Lose(Symbol parameter, UnknownCause doubt) implements Step {}

    /** Code that could change anything. It matters if any computation follows. */
    private record Obstruct(UnknownCause doubt) implements Step {}

    /** A statement that is not carried out. It matters if a computation of one of these kinds follows. */
    private record ObstructSome(UnknownCause doubt, Set<Computation> kinds) implements Step {}

    private final Helpers helpers;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Symbol, UnknownCause> lost = new HashMap<>();
    private final Set<Symbol> assigned = new HashSet<>();
    private Map<Symbol, Expr> copies = new HashMap<>();
    private int lastComputation = -1;
    private boolean obstructed;
    private @Nullable UnknownCause omission;

    public StatementSequence(Helpers helpers) {
        this.helpers = helpers;
    }

    public void add(Statement statement) {
        if (statement instanceof Statement.Assignment assignment
                && assignment.target().kind() == Symbol.Kind.PARAMETER) {
            lost.remove(assignment.target());
            assigned.add(assignment.target());
            copies.remove(assignment.target());
        } else if (statement instanceof Statement.Unsupported || computes(statement)) {
            lastComputation = steps.size();
            // Finding a steady state may set parameters.
            copies = new HashMap<>();
        }
        append(new Run(statement), statement.location());
    }

    private void append(Step step, Location location) {
        if (steps.size() >= Limits.STATEMENTS) {
            throw Limits.exceeded(location, "the file has too many statements", Limits.STATEMENTS);
        }
        steps.add(step);
    }

    /** The present value of a parameter. It is the same expression until the parameter may have changed. */
    public Expr copyOf(Symbol parameter, Location location) {
        return copies.computeIfAbsent(
                parameter, key -> hold(key.name(), new Expr.Reference(key, 0, location), location));
    }

    public boolean isCopyOf(Symbol parameter, Expr value) {
        return !lost.containsKey(parameter) && value.equals(copies.get(parameter));
    }

    /** Keeps the present value of an expression, as a number or in a new helper. */
    public Expr hold(String name, Expr value, Location location) {
        OptionalDouble constant = Exprs.constantValue(value);
        if (constant.isPresent()) {
            return Exprs.number(constant.getAsDouble());
        }
        if (value instanceof Expr.Reference reference && reference.symbol().kind() == Symbol.Kind.HELPER) {
            return value;
        }
        Symbol helper = helpers.create(name);
        add(new Statement.Assignment(helper, value, location));
        return new Expr.Reference(helper, 0, location);
    }

    public void lose(Symbol parameter, UnknownCause doubt) {
        lost.put(parameter, doubt);
        append(new Lose(parameter, doubt), doubt.location());
    }

    /** Only the first obstacle is kept, since nothing runs past it. */
    public void obstruct(UnknownCause doubt) {
        if (!obstructed) {
            append(new Obstruct(doubt), doubt.location());
        }
        obstructed = true;
    }

    public void obstruct(UnknownCause doubt, Set<Computation> kinds) {
        append(new ObstructSome(doubt, kinds), doubt.location());
    }

    /** A computation that is not carried out, and on which no other depends. The first is reported after all that can be run. */
    public void omit(UnknownCause doubt) {
        omission = omission == null ? doubt : omission;
    }

    public @Nullable UnknownCause doubtAbout(Symbol parameter) {
        return lost.get(parameter);
    }

    public boolean isAssigned(Symbol parameter) {
        return assigned.contains(parameter);
    }

    public boolean hasComputed() {
        return lastComputation >= 0;
    }

    /**
     * The statements to run.
     *
     * @param needed the parameters that a computation reads
     * @param computesAtEnd whether the caller computes with the final state; if not, what follows the last command goes
     */
    public List<Statement> finish(Set<Symbol> needed, boolean computesAtEnd) {
        boolean keepsAll = computesAtEnd || !hasComputed();
        List<Statement> statements = new ArrayList<>();
        Map<Symbol, UnknownCause> missing = new LinkedHashMap<>();
        Map<Computation, UnknownCause> obstacles = new EnumMap<>(Computation.class);
        for (Step step : keepsAll ? steps : steps.subList(0, lastComputation + 1)) {
            if (step instanceof Lose lose) {
                if (needed.contains(lose.parameter())) {
                    missing.put(lose.parameter(), lose.doubt());
                }
            } else if (step instanceof ObstructSome obstacle) {
                obstacle.kinds().forEach(kind -> obstacles.putIfAbsent(kind, obstacle.doubt()));
            } else if (step instanceof Obstruct obstacle) {
                statements.add(new Statement.Unsupported(
                        obstacle.doubt().reason(), obstacle.doubt().location()));
            } else {
                Statement statement = ((Run) step).statement();
                if (statement instanceof Statement.Assignment assignment) {
                    missing.remove(assignment.target());
                } else if (computes(statement)) {
                    reportMissing(missing, statements);
                    kindOf(statement).ifPresent(kind -> refuse(obstacles.remove(kind), statements));
                }
                statements.add(statement);
            }
        }
        if (keepsAll) {
            reportMissing(missing, statements);
            refuse(obstacles.get(Computation.PERTURBATION), statements);
        }
        refuse(omission, statements);
        return withoutUnreadHelpers(statements);
    }

    /** The refusal of something that needs a value in doubt. */
    public static UnknownCause needs(String what, UnknownCause doubt) {
        return new UnknownCause(
                what + " depends on code that cannot be run: " + doubt.reason() + REMEDY, doubt.location());
    }

    private static boolean computes(Statement statement) {
        return kindOf(statement).isPresent();
    }

    private static Optional<Computation> kindOf(Statement statement) {
        if (statement instanceof Statement.Estimation) {
            return Optional.of(Computation.ESTIMATION);
        }
        if (statement instanceof Statement.RuleProblem) {
            return Optional.of(Computation.PERTURBATION);
        }
        return statement instanceof Statement.Command command ? Computation.of(command.name()) : Optional.empty();
    }

    private static void refuse(@Nullable UnknownCause obstacle, List<Statement> statements) {
        if (obstacle != null) {
            statements.add(new Statement.Unsupported(obstacle.reason(), obstacle.location()));
        }
    }

    private static void reportMissing(Map<Symbol, UnknownCause> missing, List<Statement> statements) {
        if (!missing.isEmpty()) {
            Map.Entry<Symbol, UnknownCause> first =
                    missing.entrySet().iterator().next();
            UnknownCause refusal = needs("the parameter '" + first.getKey().name() + "'", first.getValue());
            statements.add(new Statement.Unsupported(refusal.reason(), refusal.location()));
            List.copyOf(missing.keySet()).forEach(missing::remove);
        }
    }

    private static List<Statement> withoutUnreadHelpers(List<Statement> statements) {
        Set<Symbol> read = new HashSet<>();
        List<Statement> kept = new ArrayList<>();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement instanceof Statement.Assignment assignment) {
                if (assignment.target().kind() == Symbol.Kind.HELPER && !read.contains(assignment.target())) {
                    continue;
                }
                Exprs.collectSymbols(assignment.value(), read);
            } else if (statement instanceof Statement.InitialValues block) {
                block.assignments().forEach(assignment -> Exprs.collectSymbols(assignment.value(), read));
            } else if (statement instanceof Statement.Estimation estimation) {
                estimation.setup().expressions().forEach(expression -> Exprs.collectSymbols(expression, read));
            } else if (statement instanceof Statement.ForesightSetup setup) {
                setup.expressions().forEach(expression -> Exprs.collectSymbols(expression, read));
            } else if (statement instanceof Statement.PlannerStart start) {
                start.expressions().forEach(expression -> Exprs.collectSymbols(expression, read));
            } else if (statement instanceof Statement.Shocks block) {
                block.moments().forEach(moment -> Exprs.collectSymbols(moment.value(), read));
            } else if (statement instanceof Statement.RuleProblem problem) {
                problem.weights().forEach(weight -> Exprs.collectSymbols(weight.value(), read));
                for (Statement.RuleCoefficient coefficient : problem.coefficients()) {
                    Exprs.collectSymbols(coefficient.lower(), read);
                    Exprs.collectSymbols(coefficient.upper(), read);
                }
            }
            kept.add(statement);
        }
        Collections.reverse(kept);
        return kept;
    }
}
