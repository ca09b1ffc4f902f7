package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code planner_objective}, and the commands that set a planner's problem. */
final class PlannerParser {
    /** As in Dynare, the discount factor is a parameter of this name, which a file may set again later. */
    private static final String DISCOUNT = "optimal_policy_discount_factor";

    private final Context context;
    private final Lexer lexer;
    private final ModelScope scope;
    private @Nullable Expr objective;
    private @Nullable PlannerProblem problem;

    PlannerParser(Context context, ModelScope scope) {
        this.context = context;
        this.lexer = context.lexer();
        this.scope = scope;
    }

    void objective(Token keyword) {
        if (objective != null) {
            throw lexer.error(keyword, "there is a planner_objective already; a model has one");
        }
        objective = context.expressions().expression(scope);
        lexer.endStatement();
    }

    /** Takes the options of ramsey_model, ramsey_policy or discretionary_policy, and gives those meant for stoch_simul. */
    List<Statement.Option> problem(Token keyword) {
        Location location = lexer.locate(keyword);
        boolean isFirst = context.symbols().find(DISCOUNT) == null;
        Symbol discount = isFirst
                ? context.symbols().declare(DISCOUNT, Role.PARAMETER, null, null, location)
                : Objects.requireNonNull(context.symbols().find(DISCOUNT));
        // As in Dynare, discretionary_policy forgets an earlier discount, and the Ramsey commands keep it.
        if ((problem == null
                        && context.symbols()
                                .declarations(Symbol.Kind.PARAMETER)
                                .get(discount.index())
                                .location()
                                .equals(location))
                || keyword.isWord("discretionary_policy")) {
            context.session().setParameter(discount, Exprs.number(1), true, location);
        }
        List<Symbol> instruments = new ArrayList<>();
        List<Statement.Option> rest =
                new ArrayList<>(new OptionParser(lexer).options(name -> ownOption(name, discount, instruments)));
        rest.removeIf(option -> BlockOptions.PLANNER.rules().containsKey(option.name()));
        PlannerProblem.Kind kind = keyword.isWord("discretionary_policy")
                ? PlannerProblem.Kind.DISCRETION
                : PlannerProblem.Kind.COMMITMENT;
        if (problem == null) {
            problem = new PlannerProblem(
                    kind, Exprs.ZERO, new Expr.Reference(discount, 0, location), instruments, location);
        } else if (problem.kind() != kind
                || (kind == PlannerProblem.Kind.DISCRETION
                        && !instruments.isEmpty()
                        && !instruments.equals(problem.instruments()))) {
            throw lexer.error(
                    keyword,
                    "this planner differs from the one at " + problem.location()
                            + "; a file has one. Choose between them with a macro variable");
        }
        if (keyword.isWord("ramsey_model")) {
            BlockOptions.PLANNER.check("ramsey_model", rest);
        }
        return rest;
    }

    /** Takes the value of an option that is an expression or a list of variables, and says so. */
    private boolean ownOption(Token name, Symbol discount, List<Symbol> instruments) {
        if (name.isWord("planner_discount")) {
            lexer.expect("=");
            WorkspaceScope values = new WorkspaceScope(context);
            Expr value = values.expression();
            Optional.ofNullable(values.doubt())
                    .ifPresent(doubt -> context.session().obstruct(StatementSequence.needs("planner_discount", doubt)));
            context.session().setParameter(discount, value, true, lexer.locate(name));
            return true;
        }
        if (name.isWord("instruments")) {
            lexer.expect("=");
            lexer.expect("(");
            while (!lexer.accept(")")) {
                instruments.add(context.declared("an endogenous variable", Symbol.Kind.ENDOGENOUS));
                lexer.accept(",");
            }
            return true;
        }
        return false;
    }

    /** The model under its planner, if it has one. */
    Model attach(Model model) {
        if (problem == null) {
            return model;
        }
        if (objective == null) {
            throw new ModFileException(
                    problem.location(),
                    "the planner has no objective; give one, as in 'planner_objective infl^2 + y^2;'");
        }
        int free = model.endogenous().size() - model.equations().size();
        if (free <= 0 || model.equations().stream().anyMatch(equation -> equation.scope() != Equation.Scope.BOTH)) {
            throw new ModFileException(
                    problem.location(),
                    "a planner needs fewer equations than variables, and none tagged [static] or [dynamic]; remove the policy rule");
        }
        if (problem.kind() == PlannerProblem.Kind.DISCRETION
                && problem.instruments().stream().distinct().count() != free) {
            throw new ModFileException(
                    problem.location(),
                    "the model leaves the planner " + free + " instrument(s); name them, as in instruments=(i)");
        }
        return model.with(
                new PlannerProblem(
                        problem.kind(),
                        objective,
                        problem.discount(),
                        problem.instruments().stream().distinct().toList(),
                        problem.location()),
                null);
    }
}
