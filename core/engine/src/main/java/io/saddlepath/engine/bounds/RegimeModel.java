package io.saddlepath.engine.bounds;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.ConstraintConditions;
import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.Point;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model with all its regimes. Each tagged equation is multiplied by a flag for each of its constraints, or by one less
 * that flag, and namesakes are summed. So all regimes share their variables and states. Immutable.
 */
public final class RegimeModel {
    private final CompiledModel reference;
    private final CompanionForm companion;
    private final DatedEquations dated;
    private final ConstraintConditions conditions;
    private final List<String> names;

    public RegimeModel(CompiledModel reference) {
        this.reference = reference;
        ModFile file = reference.file();
        Model model = file.model();
        List<ModelBounds.Constraint> constraints = file.bounds().constraints();
        if (model.planner() != null) {
            throw new ModFileException(
                    constraints.get(0).location(),
                    "occbin_constraints cannot go with a planner; use ramsey_constraints under perfect foresight");
        }
        names = constraints.stream().map(ModelBounds.Constraint::name).toList();
        List<Declaration> parameters = new ArrayList<>(model.parameters());
        constraints.forEach(each -> parameters.add(new Declaration(
                new Symbol(Symbol.Kind.PARAMETER, parameters.size(), each.name() + " binds"),
                null,
                null,
                each.location())));
        List<Equation> equations = model.equations().stream()
                .map(equation -> combined(
                        equation,
                        file.bounds(),
                        parameters.subList(model.parameters().size(), parameters.size())))
                .toList();
        CompiledModel all = new CompiledModel(new ModFile(
                new Model(
                        model.endogenous(),
                        model.exogenous(),
                        parameters,
                        model.deterministic(),
                        model.predetermined(),
                        model.locals(),
                        model.trends(),
                        model.deflators(),
                        equations,
                        false,
                        model.location(),
                        null,
                        null),
                file.steadyStateModel(),
                List.of(),
                file.helperCount(),
                List.of(),
                file.defaults(),
                file.matlab(),
                file.bounds()));
        companion = new CompanionForm(all);
        dated = new DatedEquations(all, false);
        conditions = new ConstraintConditions(all, constraints);
    }

    private Equation combined(Equation relaxed, ModelBounds bounds, List<Declaration> flags) {
        if (!relaxed.tags().containsKey("relax")) {
            return relaxed;
        }
        Expr sum = Exprs.ZERO;
        for (Equation version : Stream.concat(
                        Stream.of(relaxed),
                        bounds.alternatives().stream()
                                .filter(other -> Objects.equals(
                                        other.tags().get("name"), relaxed.tags().get("name"))))
                .toList()) {
            Expr term = Exprs.binary(Operation.SUBTRACT, version.left(), version.right());
            for (String tag : List.of("bind", "relax")) {
                for (String name : ModelBounds.named(version, tag)) {
                    Expr flag =
                            new Expr.Reference(flags.get(names.indexOf(name)).symbol(), 0, version.location());
                    term = Exprs.binary(
                            Operation.MULTIPLY,
                            tag.equals("bind") ? flag : Exprs.binary(Operation.SUBTRACT, Exprs.ONE, flag),
                            term);
                }
            }
            sum = Exprs.binary(Operation.ADD, sum, term);
        }
        return new Equation(sum, Exprs.ZERO, relaxed.scope(), relaxed.tags(), relaxed.location(), relaxed.text());
    }

    public List<String> names() {
        return names;
    }

    CompanionForm companion() {
        return companion;
    }

    ConstraintConditions conditions() {
        return conditions;
    }

    /** The reference model's steady state, with the flags of a regime, in which bit k says that constraint k binds. */
    double[] point(double[] steadyState, int regime) {
        Point layout = reference.layout();
        double[] parameters = Arrays.copyOf(steadyState, layout.parameters() + names.size());
        IntStream.range(0, names.size()).forEach(k -> parameters[layout.parameters() + k] = (regime >> k) & 1);
        return companion
                .model()
                .point(
                        parameters,
                        reference.variables(steadyState),
                        Arrays.copyOfRange(steadyState, layout.shock(0), layout.shock(0) + layout.shocks()));
    }

    /** What is left of each equation at such a point. */
    double[] residuals(double[] point) {
        double[] values = Arrays.copyOf(point, point.length + dated.inputs().size());
        IntStream.range(0, dated.inputs().size())
                .forEach(k -> values[point.length + k] =
                        point[companion.model().layout().position(dated.inputs().get(k))]);
        return dated.equations().residuals(values);
    }
}
