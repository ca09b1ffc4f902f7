package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** {@code occbin_constraints} and {@code ramsey_constraints}. */
final class BoundsParser {
    private static final Set<Operation> COMPARISONS =
            Set.of(Operation.LESS, Operation.LESS_OR_EQUAL, Operation.GREATER, Operation.GREATER_OR_EQUAL);

    private final Context context;
    private final Lexer lexer;
    private final ModelScope scope;
    private final Map<String, ModelBounds.Constraint> constraints = new LinkedHashMap<>();
    private final List<ModelBounds.Limit> onPlanner = new ArrayList<>();

    BoundsParser(Context context, ModelScope scope) {
        this.context = context;
        this.scope = scope;
        lexer = context.lexer();
    }

    void occasional(Token keyword) {
        lexer.endStatement();
        while (!lexer.endsBlock(keyword)) {
            Token start = lexer.peek();
            if (!lexer.acceptWord("name")) {
                throw lexer.expected("'name'");
            }
            String name = lexer.expect(Token.Kind.STRING, "the constraint's name, in quotes")
                    .text();
            lexer.endStatement();
            Map<String, Expr> parts = new HashMap<>();
            while (Set.of("bind", "relax", "error_bind", "error_relax")
                    .contains(lexer.peek().lowerCase())) {
                Token part = lexer.next();
                parts.put(part.lowerCase(), condition(part));
            }
            Expr bind = parts.get("bind");
            if (bind == null || constraints.containsKey(name)) {
                throw lexer.error(start, "each constraint needs a name of its own, and a 'bind' condition");
            }
            if (constraints.size() == ModelBounds.MOST_CONSTRAINTS) {
                throw Limits.exceeded(
                        lexer.locate(start), "there are too many constraints", ModelBounds.MOST_CONSTRAINTS);
            }
            constraints.put(
                    name,
                    new ModelBounds.Constraint(
                            name,
                            bind,
                            parts.getOrDefault("relax", Exprs.binary(Operation.SUBTRACT, Exprs.ONE, bind)),
                            lexer.locate(start)));
        }
    }

    private Expr condition(Token part) {
        Expr condition = context.expressions().expression(scope);
        lexer.endStatement();
        if (!part.lowerCase().startsWith("error")
                && !(condition instanceof Expr.Call call && COMPARISONS.contains(call.operation()))) {
            throw lexer.error(part, "this condition must be one comparison, as in 'i <= 0'");
        }
        Exprs.walk(condition, term -> {
            if (term instanceof Expr.Expectation
                    || (term instanceof Expr.Reference use
                            && (use.lead() != 0
                                    || (use.symbol().kind() != Symbol.Kind.ENDOGENOUS
                                            && use.symbol().kind() != Symbol.Kind.PARAMETER)))) {
                throw lexer.error(
                        part,
                        "a condition may hold only parameters and today's variables; define a variable for anything else");
            }
        });
        return condition;
    }

    void onPlanner(Token keyword) {
        lexer.endStatement();
        while (!lexer.endsBlock(keyword)) {
            Symbol variable = context.declared("an endogenous variable", Symbol.Kind.ENDOGENOUS);
            if (!lexer.peek().text().matches("[<>]=?")) {
                throw lexer.expected("'<' or '>'");
            }
            boolean isLower = lexer.next().text().startsWith(">");
            onPlanner.add(new ModelBounds.Limit(
                    variable, isLower, context.expressions().expression(scope)));
            lexer.endStatement();
        }
    }

    /** Adds the parameters that the bounds read to those that need a value. Tags without a block leave the model as it is. */
    ModelBounds finish(Model model, List<Equation> alternatives, Set<Symbol> needed) {
        if (constraints.isEmpty()) {
            return new ModelBounds(List.of(), List.of(), onPlanner);
        }
        for (Equation equation :
                Stream.concat(model.equations().stream(), alternatives.stream()).toList()) {
            for (String name : Stream.of("bind", "relax")
                    .flatMap(tag -> ModelBounds.named(equation, tag).stream())
                    .toList()) {
                if (!constraints.containsKey(name)) {
                    throw new ModFileException(
                            equation.location(), "occbin_constraints has no constraint named " + Scanning.quote(name));
                }
            }
        }
        for (Equation alternative : alternatives) {
            if (model.equations().stream()
                    .noneMatch(own -> own.tags().containsKey("relax")
                            && Objects.equals(
                                    own.tags().get("name"), alternative.tags().getOrDefault("name", "")))) {
                throw new ModFileException(
                        alternative.location(),
                        "an equation with a bind tag needs a name tag, and a namesake with only a relax tag");
            }
            Stream.of(alternative.left(), alternative.right()).forEach(side -> Exprs.collectSymbols(side, needed));
        }
        constraints
                .values()
                .forEach(each -> Stream.of(each.bind(), each.relax())
                        .forEach(condition -> Exprs.collectSymbols(condition, needed)));
        return new ModelBounds(List.copyOf(constraints.values()), alternatives, onPlanner);
    }
}
