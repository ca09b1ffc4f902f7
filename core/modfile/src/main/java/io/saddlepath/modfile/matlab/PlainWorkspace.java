package io.saddlepath.modfile.matlab;

import io.saddlepath.matlab.syntax.Expression;
import io.saddlepath.matlab.syntax.Instruction;
import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Helpers;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The workspace while a file is read. MATLAB lines that are plain formulas of numbers become assignments of helpers, so
 * that such a file needs no interpreter at each calibration. Any other MATLAB makes the file a {@link Script}; from then
 * on its statements are only checked here, and are carried out when the script runs.
 */
public final class PlainWorkspace implements MatlabWorkspace {
    private static final Set<String> HOUSEKEEPING = Set.of("clc", "close", "format", "warning");
    private static final Map<String, Operation> FUNCTIONS =
            Map.of("exp", Operation.EXP, "log", Operation.LOG, "sqrt", Operation.SQRT, "abs", Operation.ABS);
    private static final Expr NOT_YET = Exprs.number(Double.NaN);

    private final Helpers helpers;
    private final MatlabFiles files;
    private final MatlabNotices notices;
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Expr> variables = new HashMap<>();
    private final Set<String> calledNames = new HashSet<>();
    private boolean scripted;

    public PlainWorkspace(Helpers helpers, MatlabFiles files, MatlabNotices notices) {
        this.helpers = helpers;
        this.files = files;
        this.notices = notices;
    }

    public boolean needsInterpreter() {
        return scripted;
    }

    /** The names in Dynare's own expressions that may be MATLAB functions. */
    public Set<String> calledNames() {
        return Collections.unmodifiableSet(calledNames);
    }

    /** Takes MATLAB code. Only where output is wanted does a missing semicolon matter. */
    public void read(Supplier<Program> code, boolean printsOutput, Location location) {
        if (!scripted) {
            Program program = code.get();
            scripted = !program.functions().isEmpty()
                    || !program.body().stream().allMatch(instruction -> take(instruction, printsOutput, location));
        }
    }

    private boolean take(Instruction instruction, boolean printsOutput, Location location) {
        if (instruction instanceof Instruction.Evaluate call
                && call.expression() instanceof Expression.Access command) {
            return HOUSEKEEPING.contains(command.name())
                    && command.selectors().stream()
                            .flatMap(selector -> selector.arguments().stream())
                            .allMatch(Expression.Literal.class::isInstance);
        }
        if (!(instruction instanceof Instruction.Assign assign)
                || assign.targets().size() > 1
                || (assign.prints() && printsOutput)) {
            return false;
        }
        Expression.Access target = assign.targets().get(0);
        Optional<Expr> value = formula(assign.value(), 0)
                .filter(any -> target.selectors().isEmpty() && !target.name().endsWith("_"));
        value.ifPresent(formula -> {
            variables.put(target.name(), hold(target.name(), formula, location));
            notices.variableSet(target.name(), location);
        });
        return value.isPresent();
    }

    private Optional<Expr> formula(Expression expression, int depth) {
        if (depth > Limits.NESTING) {
            return Optional.empty();
        }
        if (expression instanceof Expression.Literal literal
                && literal.value() instanceof Matrix number
                && number.count() == 1
                && !number.isText()
                && !number.isComplex()) {
            return Optional.of(Exprs.number(number.scalar()));
        }
        if (expression instanceof Expression.Unary unary && unary.sign().equals("-")) {
            return formula(unary.operand(), depth + 1).map(operand -> Exprs.unary(Operation.NEGATE, operand));
        }
        if (expression instanceof Expression.Binary binary && binary.sign().matches("[-+*/^]")) {
            return formula(binary.left(), depth + 1)
                    .flatMap(left -> formula(binary.right(), depth + 1)
                            .map(right -> Exprs.binary(Exprs.operator(binary.sign()), left, right)));
        }
        if (!(expression instanceof Expression.Access access)) {
            return Optional.empty();
        }
        if (access.selectors().isEmpty()) {
            return Optional.ofNullable(variables.get(access.name()));
        }
        Operation function = FUNCTIONS.get(access.name());
        Expression.Selector brackets = access.selectors().get(0);
        return function == null
                        || hasVariable(access.name())
                        || access.selectors().size() > 1
                        || brackets.sign() != '('
                        || brackets.arguments().size() != 1
                ? Optional.empty()
                : formula(brackets.arguments().get(0), depth + 1).map(argument -> Exprs.unary(function, argument));
    }

    @Override
    public void execute(Statement statement) {
        if (statements.size() >= Limits.STATEMENTS) {
            throw Limits.exceeded(statement.location(), "the file has too many statements", Limits.STATEMENTS);
        }
        statements.add(statement);
    }

    @Override
    public Expr hold(String name, Expr value, Location location) {
        OptionalDouble constant = Exprs.constantValue(value);
        if (constant.isPresent()) {
            return Exprs.number(constant.getAsDouble());
        }
        if (value instanceof Expr.Reference reference && reference.symbol().kind() == Symbol.Kind.HELPER) {
            return value;
        }
        Symbol helper = helpers.create(name);
        execute(new Statement.Assignment(helper, value, location));
        return new Expr.Reference(helper, 0, location);
    }

    @Override
    public boolean hasVariable(String name) {
        return variables.containsKey(name);
    }

    @Override
    public Set<String> variableNames() {
        return Collections.unmodifiableSet(variables.keySet());
    }

    @Override
    public Expr evaluate(String name, List<Expr> arguments, List<Statement.Assignment> earlier, Location location) {
        Expr known = variables.getOrDefault(name, name.equals("pi") ? Exprs.number(Math.PI) : null);
        if (known != null && arguments.isEmpty()) {
            return known;
        }
        scripted = scripted
                || !arguments.isEmpty()
                || name.contains(".")
                || files.canCall(name)
                || statements.stream().anyMatch(StatementSequence::computes);
        if (!scripted) {
            throw new Unevaluable(new UnknownCause("'" + name + "' has no value", location));
        }
        calledNames.add(name);
        return NOT_YET;
    }

    @Override
    public List<Expr> evaluateVector(String text, Location location) {
        scripted = true;
        return List.of(NOT_YET);
    }

    @Override
    public void mirror(Symbol parameter, Location location) {
        variables.put(parameter.name(), hold(parameter.name(), new Expr.Reference(parameter, 0, location), location));
    }

    @Override
    public void withhold(Symbol parameter, UnknownCause cause) {
        scripted = true;
    }

    /** What is left to do without a script. Unless the caller computes at the end, what follows the last command goes. */
    public List<Statement> statements(boolean computesAtEnd) {
        if (scripted) {
            return List.of();
        }
        int end = statements.size();
        while (!computesAtEnd
                && end > 0
                && !StatementSequence.computes(statements.get(end - 1))
                && !(statements.get(end - 1) instanceof Statement.Command)
                && !(statements.get(end - 1) instanceof Statement.Unsupported)) {
            end--;
        }
        return UnreadHelpers.without(end == 0 ? statements : statements.subList(0, end));
    }
}
