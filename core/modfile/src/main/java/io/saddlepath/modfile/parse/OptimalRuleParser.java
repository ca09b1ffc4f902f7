package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Token;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements that set up {@code osr}. As in Dynare, each replaces the last of its kind, and its values are those at
 * its own line. A value that cannot be had matters only once an {@code osr} needs it.
 */
final class OptimalRuleParser {
    private record Given<T>(List<T> entries, @Nullable UnknownCause doubt) {
        static <T> Given<T> nothing() {
            return new Given<>(List.of(), null);
        }
    }

    private final Context context;
    private final Lexer lexer;
    private Given<Symbol> parameters = Given.nothing();
    private Given<Statement.LossWeight> weights = Given.nothing();
    private Given<Statement.RuleCoefficient> bounds = Given.nothing();

    OptimalRuleParser(Context context) {
        this.context = context;
        this.lexer = context.lexer();
    }

    /** {@code osr_params a b;}. */
    void parameters(Token keyword) {
        List<Symbol> names = context.declaredList("a parameter", Symbol.Kind.PARAMETER);
        parameters = given(names.stream().distinct().toList(), keyword, null);
    }

    /** An {@code optim_weights} block, whose entries are {@code y 1;} or {@code y, x 0.5;}. */
    void weights(Token keyword) {
        WorkspaceScope scope = new WorkspaceScope(context);
        Map<List<Symbol>, Statement.LossWeight> entries = new LinkedHashMap<>();
        lexer.endStatement();
        while (!context.endsBlock(keyword)) {
            Token start = lexer.peek();
            Symbol first = variable();
            Symbol second = lexer.accept(",") ? variable() : first;
            Statement.LossWeight weight = new Statement.LossWeight(first, second, value(scope), lexer.locate(start));
            lexer.endStatement();
            if (entries.put(List.of(first, second), weight) != null) {
                throw lexer.error(start, "this weight is given twice in the block; remove one");
            }
        }
        weights = given(entries.values(), keyword, scope.doubt());
    }

    /** An {@code osr_params_bounds} block, whose entries are {@code a, 0, 2.5;}. */
    void bounds(Token keyword) {
        WorkspaceScope scope = new WorkspaceScope(context);
        Map<Symbol, Statement.RuleCoefficient> entries = new LinkedHashMap<>();
        lexer.endStatement();
        while (!context.endsBlock(keyword)) {
            Token start = lexer.peek();
            Symbol parameter = context.declared("a parameter", Symbol.Kind.PARAMETER);
            lexer.expect(",");
            Expr lower = value(scope);
            lexer.expect(",");
            Statement.RuleCoefficient bounded =
                    new Statement.RuleCoefficient(parameter, lower, value(scope), lexer.locate(start));
            lexer.endStatement();
            if (entries.put(parameter, bounded) != null) {
                throw lexer.error(
                        start, "the bounds of " + start.quoted() + " are given twice in this block; remove one");
            }
        }
        bounds = given(entries.values(), keyword, scope.doubt());
    }

    /** At an {@code osr}, adds the problem as it then stands, or else the reason that there is none. */
    void problem(Token keyword) {
        Location location = lexer.locate(keyword);
        Map<Symbol, Statement.RuleCoefficient> coefficients = new LinkedHashMap<>();
        for (Symbol parameter : parameters.entries()) {
            context.expressions().count(keyword);
            coefficients.put(
                    parameter,
                    new Statement.RuleCoefficient(
                            parameter,
                            Exprs.number(Double.NEGATIVE_INFINITY),
                            Exprs.number(Double.POSITIVE_INFINITY),
                            location));
        }
        context.expressions()
                .count(keyword, weights.entries().size() + bounds.entries().size());
        Stream.of(parameters, weights, bounds)
                .flatMap(given -> Stream.ofNullable(given.doubt()))
                .forEach(context.session()::obstruct);
        if (coefficients.isEmpty()) {
            refuse("osr needs the parameters to choose; list them before it, as in 'osr_params a b;'", location);
        }
        if (weights.entries().isEmpty()) {
            refuse("osr needs a loss; give one before it, as in 'optim_weights; y 1; end;'", location);
        }
        for (Statement.RuleCoefficient bounded : bounds.entries()) {
            if (coefficients.replace(bounded.parameter(), bounded) == null) {
                refuse(
                        "'" + bounded.parameter().name()
                                + "' has bounds but is not in osr_params; add it there, or remove them",
                        bounded.location());
            }
        }
        context.session()
                .add(new Statement.RuleProblem(List.copyOf(coefficients.values()), weights.entries(), location));
    }

    private void refuse(String reason, Location location) {
        context.session().obstruct(new UnknownCause(reason, location));
    }

    private Symbol variable() {
        return context.declared("an endogenous variable", Symbol.Kind.ENDOGENOUS);
    }

    private Expr value(WorkspaceScope scope) {
        Location location = lexer.locate(lexer.peek());
        return context.hold("this value", scope.expression(), location);
    }

    private static <T> Given<T> given(Collection<T> entries, Token keyword, @Nullable UnknownCause doubt) {
        return new Given<>(
                List.copyOf(entries), doubt == null ? null : StatementSequence.needs(keyword.lowerCase(), doubt));
    }
}
