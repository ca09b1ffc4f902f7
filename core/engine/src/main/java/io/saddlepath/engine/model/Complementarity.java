package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.FormulaParser;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bounds under perfect foresight. An equation F = 0 whose variable y must stay above b becomes {@code min(F, y - b) = 0}:
 * it holds, or else the variable is at its bound and F is positive. Below a bound, max takes the place of min.
 */
final class Complementarity {
    private static final Pattern TAG = Pattern.compile("\\s*(\\w+)\\s*([<>])=?([^<>]+)");

    private Complementarity() {}

    static List<Differentiated> imposed(ModFile file, EquationCompiler compiler) {
        List<Differentiated> equations = new ArrayList<>(compiler.without(Equation.Scope.STATIC));
        List<Equation> written = file.model().equations().stream()
                .filter(equation -> equation.scope() != Equation.Scope.STATIC)
                .toList();
        for (int i = 0; i < written.size(); i++) {
            if (written.get(i).tags().containsKey("mcp")) {
                if (file.model().planner() != null) {
                    throw new ModFileException(
                            written.get(i).location(),
                            "under a planner, give bounds in ramsey_constraints and not in mcp tags");
                }
                equations.set(i, bounded(equations.get(i), limit(written.get(i), file.model()), compiler));
            }
        }
        for (ModelBounds.Limit limit : file.model().planner() == null
                ? List.<ModelBounds.Limit>of()
                : file.bounds().onPlanner()) {
            int condition = compiler.multipliers().size() + limit.variable().index();
            equations.set(condition, bounded(equations.get(condition), limit, compiler));
        }
        return equations;
    }

    private static ModelBounds.Limit limit(Equation equation, Model model) {
        Matcher tag = TAG.matcher(equation.tags().getOrDefault("mcp", ""));
        Supplier<ModFileException> wrong = () -> new ModFileException(
                equation.location(),
                "an mcp tag is a variable, < or >, and a number or a formula of parameters, as in mcp='i>0'");
        if (!tag.matches()) {
            throw wrong.get();
        }
        Symbol variable = model.endogenous().stream()
                .map(Declaration::symbol)
                .filter(each -> each.name().equals(tag.group(1)))
                .findFirst()
                .orElseThrow(wrong);
        Expr value = FormulaParser.read(model, "the mcp tag at " + equation.location(), tag.group(3));
        if (References.in(value).stream().anyMatch(use -> use.symbol().kind() != Symbol.Kind.PARAMETER)) {
            throw wrong.get();
        }
        return new ModelBounds.Limit(variable, tag.group(2).equals(">"), value);
    }

    private static Differentiated bounded(Differentiated equation, ModelBounds.Limit limit, EquationCompiler compiler) {
        Graph graph = compiler.graph();
        int gap = graph.subtract(
                graph.input(new Input(Input.Kind.ENDOGENOUS, limit.variable().index(), 0)),
                compiler.lowering().value(limit.value()));
        // At a tie the slope is the second argument's, so a search starts from the equation itself.
        int residual = graph.apply(limit.isLower() ? Operation.MIN : Operation.MAX, gap, equation.residual());
        return new Differentiated(
                equation.label(),
                residual,
                new Differentiator(graph).gradient(residual, input -> input.moves() || input.isUnknown()));
    }
}
